import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { SetResult } from '../../types/write/set.js';
import type { ItemAt } from '../../types/write/value-at.js';
import { copying } from './copying.js';
import { adding } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with items at the start of the array at a path.
 * A missing array is created.
 *
 * @example
 * ```ts
 * prepend({ tags: ['a'] }, ['tags'], 'b'); // => { tags: ['b', 'a'] }
 * ```
 */
export function prepend<Data, const Path extends string | readonly unknown[]>(
  data: Data,
  path: ValidPath<Data, Path, 'prepend'>,
  ...items: ItemAt<Data, Path>[]
): SetResult<Data, Path, unknown[]> {
  return walk(data, path, adding('prepend', items), copying) as SetResult<Data, Path, unknown[]>;
}
