import type { ReadResult } from '../../types/api/read-result.js';
import type { PathUse } from '../../types/api/slots.js';
import type { RestPath } from '../../types/api/valid-path.js';
import { first } from './first.js';

/**
 * Reads the value at a path, or `undefined` if anything on the way is missing. A key is always one
 * key: `'a.b'` is not split. With selectors, gives the first match.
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
>(data: Data, ...path: RestPath<Data, Path, Use>): ReadResult<Data, Path, Called> {
  return first(data, path) as ReadResult<Data, Path, Called>;
}
