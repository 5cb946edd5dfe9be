import type { SegmentsFor } from '../../types/api/path.js';
import type { ReadResult } from '../../types/api/read.js';
import type { PathUse } from '../../types/api/slots.js';
import { first } from './first.js';
import { missError } from './miss.js';

/**
 * Reads the value at a path, or throws a {@link PathError} that says where the path ends.
 * `null` is a value and is returned.
 *
 * @param data - The data to read.
 * @param path - Keys, indices and selectors, one argument each.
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
>(data: Data, ...path: SegmentsFor<Data, Path, Use>): ReadResult<'match', Data, Path, Called> {
  const value = first(data, path);
  if (value === undefined) throw missError(data, path);
  return value as never;
}
