import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { Remove } from '../../types/write/remove.js';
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
export function remove<Data, const Path extends string | readonly unknown[]>(
  data: Data,
  path: ValidPath<Data, Path, 'remove'>,
): Remove<Data, Path> {
  return walk(data, path, removing, copying) as Remove<Data, Path>;
}
