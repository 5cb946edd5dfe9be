import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { SetResult } from '../../types/write/set.js';
import type { ItemAt } from '../../types/write/value-at.js';
import { copying } from './copying.js';
import { adding } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with items at the end of the array or Set at a path.
 * A missing array is created.
 *
 * @example
 * ```ts
 * append({ tags: ['a'] }, ['tags'], 'b'); // => { tags: ['a', 'b'] }
 * ```
 */
export function append<Data, const Path extends string | readonly unknown[]>(
  data: Data,
  path: ValidPath<Data, Path, 'append'>,
  ...items: ItemAt<Data, Path>[]
): SetResult<Data, Path, unknown[]> {
  return walk(data, path, adding('append', items), copying) as SetResult<Data, Path, unknown[]>;
}
