import type { PathUse } from '../../types/signatures/slots.js';
import type { RestPath } from '../../types/signatures/valid-path.js';
import type { Dig } from '../../types/read/dig.js';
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
export function dig<Data, const Path extends readonly unknown[], Use extends PathUse = 'read'>(
  data: Data,
  ...path: RestPath<Data, Path, Use>
): Dig<Data, Path> {
  return first(data, path) as Dig<Data, Path>;
}
