import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { ItemAt } from '../../types/write/value-at.js';
import { writeInPlace } from './in-place.js';
import { adding } from './operations.js';

/**
 * As {@link append}, but changes the data itself and returns it. If it fails, nothing is changed.
 *
 * @example
 * ```ts
 * const post = { tags: ['a'] };
 * appendInPlace(post, ['tags'], 'b');
 * post.tags; // => ['a', 'b']
 * ```
 */
export function appendInPlace<Data, const Path extends string | readonly unknown[]>(
  data: Data,
  path: ValidPath<Data, Path, 'appendInPlace'>,
  ...items: ItemAt<Data, Path>[]
): Data {
  return writeInPlace(data, path, adding('append', items)) as Data;
}
