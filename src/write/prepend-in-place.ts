import type { OtherPath } from '../../types/api/path-parameter.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { ItemParameter } from '../../types/api/value-parameter.js';
import { writeInPlace } from './in-place.js';
import { adding } from './operations.js';

/**
 * As {@link prepend}, but changes the data itself and returns it. If it fails, nothing is changed.
 *
 * @example
 * ```ts
 * const post = { tags: ['a'] };
 * prependInPlace(post, ['tags'], 'b');
 * post.tags; // => ['b', 'a']
 * ```
 */
export function prependInPlace<
  Data,
  const Path extends string | readonly unknown[],
  Called = unknown,
>(
  data: Data,
  path:
    PathArgument<Data, Path, 'prependInPlace'> | OtherPath<Data, Path, 'prependInPlace', Called>,
  ...items: ItemParameter<Data, Path, Called>[]
): Data {
  return writeInPlace(data, path, adding('prepend', items)) as Data;
}
