import type { PathsFor } from '../../types/api/paths.js';
import type { ReshapeResult } from '../../types/api/picked.js';
import type { Unchecked } from '../path/unchecked.js';
import { picked } from './picked.js';
import { pickNames } from './top-level.js';

/**
 * Keeps only the places that the paths name, and the way to them. Under `each` every element stays,
 * so that rows stay aligned; under an index or a predicate the matches close up.
 *
 * @param data - The data to copy from. It is not changed.
 * @param paths - What to keep. Each is a key, text such as `'items[*].price'`, or an array of segments. Spread a list that comes at run time as `...unchecked(names)`.
 *
 * @example
 * ```ts
 * const order = { id: 7, note: '', items: [{ sku: 'tea', price: 5 }] };
 * pick(order, 'id', 'items[*].price'); // => { id: 7, items: [{ price: 5 }] }
 * ```
 */
export function pick<
  Data,
  const Paths extends readonly (PropertyKey | readonly unknown[] | Unchecked)[],
  const List extends readonly unknown[] = Paths,
  Called extends true = true,
>(
  data: Data,
  ...paths: PathsFor<Data, Paths, List, Called>
): ReshapeResult<'pick', Data, Paths, List, Called> {
  return (pickNames(data, paths) ?? picked(data, paths)) as never;
}
