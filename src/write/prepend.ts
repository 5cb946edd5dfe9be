import type { OtherPath } from '../../types/api/path-parameter.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { ItemParameter } from '../../types/api/value-parameter.js';
import type { StoreResult } from '../../types/api/write-result.js';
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
export function prepend<Data, const Path extends string | readonly unknown[], Called = unknown>(
  data: Data,
  path: PathArgument<Data, Path, 'prepend'> | OtherPath<Data, Path, 'prepend', Called>,
  ...items: ItemParameter<Data, Path, Called>[]
): StoreResult<Data, Path, unknown[], true, Called> {
  return walk(data, path, adding('prepend', items), copying) as never;
}
