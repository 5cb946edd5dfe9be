import type { OtherPath } from '../../types/api/path-parameter.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { RemoveResult } from '../../types/api/write-result.js';
import { copying } from './copying.js';
import { removing } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data without what a path matches. Arrays close up; a miss changes nothing.
 *
 * @example
 * ```ts
 * remove({ tags: ['a', 'b'] }, ['tags', 0]); // => { tags: ['b'] }
 * ```
 */
export function remove<Data, const Path extends string | readonly unknown[], Called = unknown>(
  data: Data,
  path: PathArgument<Data, Path, 'remove'> | OtherPath<Data, Path, 'remove', Called>,
): RemoveResult<Data, Path, Called> {
  return walk(data, path, removing, copying) as never;
}
