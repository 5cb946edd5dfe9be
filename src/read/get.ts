import type { FallbackList, GetResult, GivenFallback } from '../../types/api/fallback.js';
import type { OtherPath } from '../../types/api/path-parameter.js';
import type { PathUse } from '../../types/api/slots.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import { segmentsOf } from '../path/segments-of.js';
import { first } from './first.js';

/**
 * {@link dig} for a string path, or for segments in an array. Where the path is absent it gives
 * `fallback`; `null` is kept. Only malformed text throws.
 *
 * @example
 * ```ts
 * get({ rows: [{ 'a.b': 1 }] }, 'rows[0]["a.b"]'); // => 1
 * get({ rows: [1] }, 'rows[5]', 0); // => 0
 * ```
 */
export function get<
  Data,
  const Path extends string | readonly unknown[],
  Use extends PathUse = 'read',
  Fallback extends GivenFallback = never,
  Called = unknown,
>(
  data: Data,
  path: PathArgument<Data, Path, Use> | OtherPath<Data, Path, Use, Called>,
  ...fallback: FallbackList<Data, Path, Fallback, Called>
): GetResult<Data, Path, Fallback, Called> {
  const value = first(data, segmentsOf(path));
  // A fourth argument comes from the likes of `paths.reduce(get, data)`, whose third is an index.
  const result = value === undefined && (fallback as unknown[]).length === 1 ? fallback[0] : value;
  return result as GetResult<Data, Path, Fallback, Called>;
}
