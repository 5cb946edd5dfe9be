import type { AnyFallback } from '../../types/api/fallback.js';
import type { PathFor } from '../../types/api/path.js';
import type { ReadResult } from '../../types/api/read.js';
import type { PathUse } from '../../types/api/slots.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import type { Optional } from '../../types/checker/inference.js';
import { segmentsOf } from '../path/segments-of.js';
import { first } from './first.js';

/**
 * {@link dig} for a string path, or for segments in an array. Where the path is absent it gives
 * `fallback`; `null` is kept. Only malformed text throws.
 *
 * @param data - The data to read.
 * @param path - What to read. Text such as `'items[0].price'`, or an array of segments.
 * @param fallback - Optional. What to give where the path is absent.
 *
 * @example
 * ```ts
 * get({ rows: [{ 'a.b': 1 }] }, 'rows[0]["a.b"]'); // => 1
 * get({ rows: [1] }, 'rows[5]', 0); // => 0
 * ```
 */
export function get<
  Data,
  const Path extends AnyPath,
  Use extends PathUse = 'read',
  Fallback extends AnyFallback = never,
  Called = unknown,
>(
  data: Data,
  path: PathFor<Data, Path, Use, Called>,
  ...fallback: [fallback: Optional<Fallback | ReadResult<'match', Data, Path, Called>>]
): ReadResult<'get', Data, Path, Called, Fallback> {
  const value = first(data, segmentsOf(path));
  // A fourth argument comes from the likes of `paths.reduce(get, data)`, whose third is an index.
  const result = value === undefined && (fallback as unknown[]).length === 1 ? fallback[0] : value;
  return result as never;
}
