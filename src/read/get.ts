import type { PathUse } from '../../types/signatures/slots.js';
import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { Dig } from '../../types/read/dig.js';
import { segmentsOf } from '../path/segments-of.js';
import { first } from './first.js';

/**
 * {@link dig} for a string path, or for segments in an array. Only malformed text throws.
 *
 * @example
 * ```ts
 * get({ rows: [{ 'a.b': 1 }] }, 'rows[0]["a.b"]'); // => 1
 * ```
 */
export function get<
  Data,
  const Path extends string | readonly unknown[],
  Use extends PathUse = 'read',
>(data: Data, path: ValidPath<Data, Path, Use>, fallback?: unknown): Dig<Data, Path> {
  const value = first(data, segmentsOf(path));
  // A fourth argument comes from the likes of `paths.reduce(get, data)`, whose third is an index.
  return (value === undefined && arguments.length === 3 ? fallback : value) as Dig<Data, Path>;
}
