import type { PathFor } from '../../types/api/path.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import { removeDirectly } from './direct.js';

/**
 * As {@link remove}, but changes the data itself and returns it, so a required key cannot go.
 * If it fails at any match, nothing is changed.
 *
 * @param data - The data to change.
 * @param path - What to remove. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 *
 * @example
 * ```ts
 * const scores = [3, 9, 4];
 * removeInPlace(scores, [(score) => score < 5]);
 * scores; // => [9]
 * ```
 */
export function removeInPlace<Data, const Path extends AnyPath, Called = unknown>(
  data: Data,
  path: PathFor<Data, Path, 'removeInPlace', Called>,
): Data {
  return removeDirectly(data, path) as Data;
}
