import type { OtherPath } from '../../types/api/path-parameter.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import { removeDirectly } from './direct.js';

/**
 * As {@link remove}, but changes the data itself and returns it, so a required key cannot go.
 * If it fails at any match, nothing is changed.
 *
 * @example
 * ```ts
 * const scores = [3, 9, 4];
 * removeInPlace(scores, [(score) => score < 5]);
 * scores; // => [9]
 * ```
 */
export function removeInPlace<
  Data,
  const Path extends string | readonly unknown[],
  Called = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, 'removeInPlace'> | OtherPath<Data, Path, 'removeInPlace', Called>,
): Data {
  return removeDirectly(data, path) as Data;
}
