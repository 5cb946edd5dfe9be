import type { PathsFor } from '../../types/api/paths.js';
import type { ReshapeResult } from '../../types/api/picked.js';
import type { Unchecked } from '../path/unchecked.js';
import { omitted } from './omitted.js';
import { omitNames } from './top-level.js';

/**
 * Gives a copy of the data without what the paths match. Every path refers to the input, and what
 * no path touches is shared with it.
 *
 * @param data - The data to copy. It is not changed.
 * @param paths - What to leave out. Each is a key, text such as `'items[*].price'`, or an array of segments. Spread a list that comes at run time as `...unchecked(names)`.
 *
 * @example
 * ```ts
 * const user = { name: 'Ada', password: 'x', cards: [{ last4: '4242', cvc: '123' }] };
 * omit(user, 'password', 'cards[*].cvc'); // => { name: 'Ada', cards: [{ last4: '4242' }] }
 * ```
 */
export function omit<
  Data,
  const Paths extends readonly (PropertyKey | readonly unknown[] | Unchecked)[],
  const List extends readonly unknown[] = Paths,
  Called extends true = true,
>(
  data: Data,
  ...paths: PathsFor<Data, Paths, List, Called>
): ReshapeResult<'omit', Data, Paths, List, Called> {
  return (omitNames(data, paths) ?? omitted(data, paths)) as never;
}
