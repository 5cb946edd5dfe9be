import type { SegmentsFor } from '../../types/api/path.js';
import type { ReadResult } from '../../types/api/read.js';
import type { PathUse } from '../../types/api/slots.js';
import { first } from './first.js';

/**
 * Reads the value at a path, or `undefined` if anything on the way is missing. A key is always one
 * key: `'a.b'` is not split. With selectors, gives the first match.
 *
 * @param data - The data to read.
 * @param path - Keys, indices and selectors, one argument each.
 *
 * @example
 * ```ts
 * const order = { items: [{ price: 5 }, { price: 8 }] };
 * dig(order, 'items', -1, 'price'); // => 8
 * ```
 */
export function dig<
  Data,
  const Path extends readonly unknown[],
  Use extends PathUse = 'read',
  Called = unknown,
>(data: Data, ...path: SegmentsFor<Data, Path, Use>): ReadResult<'dig', Data, Path, Called> {
  return first(data, path) as never;
}
