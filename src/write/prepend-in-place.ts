import type { PathFor } from '../../types/api/path.js';
import type { ItemFor } from '../../types/api/value.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import { writeInPlace } from './in-place.js';
import { adding } from './operations.js';

/**
 * As {@link prepend}, but changes the data itself and returns it. If it fails, nothing is changed.
 *
 * @param data - The data to change.
 * @param path - Where the list is. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 * @param items - What to add, in order.
 *
 * @example
 * ```ts
 * const post = { tags: ['a'] };
 * prependInPlace(post, ['tags'], 'b');
 * post.tags; // => ['b', 'a']
 * ```
 */
export function prependInPlace<Data, const Path extends AnyPath, Called = unknown>(
  data: Data,
  path: PathFor<Data, Path, 'prependInPlace', Called>,
  ...items: ItemFor<Data, Path, Called>[]
): Data {
  return writeInPlace(data, path, adding('prepend', items)) as Data;
}
