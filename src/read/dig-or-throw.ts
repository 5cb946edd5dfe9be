import type { MatchResult } from '../../types/api/read-result.js';
import type { PathUse } from '../../types/api/slots.js';
import type { RestPath } from '../../types/api/valid-path.js';
import { first } from './first.js';
import { missError } from './miss.js';

/**
 * Reads the value at a path, or throws a {@link PathError} that says where the path ends.
 * `null` is a value and is returned.
 *
 * @example
 * ```ts
 * const env: Record<string, string> = { HOST: 'localhost' };
 * digOrThrow(env, 'HOTS'); // throws PathError: No key "HOTS" at the root. Did you mean "HOST"?
 * ```
 */
export function digOrThrow<
  Data,
  const Path extends readonly unknown[],
  Use extends PathUse = 'read',
  Called = unknown,
>(data: Data, ...path: RestPath<Data, Path, Use>): MatchResult<Data, Path, Called> {
  const value = first(data, path);
  if (value === undefined) throw missError(data, path);
  return value as MatchResult<Data, Path, Called>;
}
