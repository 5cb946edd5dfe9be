import type { OtherPath } from '../../types/api/path-parameter.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { ItemParameter } from '../../types/api/value-parameter.js';
import type { StoreResult } from '../../types/api/write-result.js';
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
export function append<Data, const Path extends string | readonly unknown[], Called = unknown>(
  data: Data,
  path: PathArgument<Data, Path, 'append'> | OtherPath<Data, Path, 'append', Called>,
  ...items: ItemParameter<Data, Path, Called>[]
): StoreResult<Data, Path, unknown[], true, Called> {
  return walk(data, path, adding('append', items), copying) as never;
}
