import type { PathFor } from '../../types/api/path.js';
import type { WriteResult } from '../../types/api/write.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import { copying } from './copying.js';
import { removing } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data without what a path matches. Arrays close up; a miss changes nothing.
 *
 * @param data - The data to copy. It is not changed.
 * @param path - What to remove. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 *
 * @example
 * ```ts
 * remove({ tags: ['a', 'b'] }, ['tags', 0]); // => { tags: ['b'] }
 * ```
 */
export function remove<Data, const Path extends AnyPath, Called = unknown>(
  data: Data,
  path: PathFor<Data, Path, 'remove', Called>,
): WriteResult<'remove', Data, Path, Called> {
  return walk(data, path, removing, copying) as never;
}
