import type { FitsMoved, MoveResult } from '../../types/api/move.js';
import type { PathFor } from '../../types/api/path.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import { moved } from './moved.js';

/**
 * Gives a copy of the data with one element of an array moved, within it or to another array. Both
 * paths refer to the input, and a place that is not there is a {@link PathError}.
 *
 * @param data - The data to copy. It is not changed.
 * @param from - The element: its first match. Mark a path that comes at run time with {@link unchecked}.
 * @param to - The way to an array, and then the index where the element ends up, or a predicate to put it before.
 *
 * @example
 * ```ts
 * move({ todo: ['a', 'b'], done: ['c'] }, ['todo', 0], ['done', -1]); // => { todo: ['b'], done: ['c', 'a'] }
 * ```
 */
export function move<Data, const From extends AnyPath, const To extends AnyPath, Called = unknown>(
  data: Data,
  from: PathFor<Data, From, 'move', Called>,
  to: PathFor<Data, To, 'move', Called> & FitsMoved<Data, From, To, Called>,
): MoveResult<Data, From, To, Called> {
  return moved(data, from, to) as never;
}
