import type { MatchEntry } from '../../types/api/read-result.js';
import type { PathUse } from '../../types/api/slots.js';
import type { RestPath } from '../../types/api/valid-path.js';
import { allEntries } from './all.js';

/**
 * Lists every match of a path as `[keys, value]`, where `keys` is the concrete path to it.
 *
 * @example
 * ```ts
 * digEntries({ red: ['Ada'], blue: ['Bo'] }, each, 0);
 * // => [[['red', 0], 'Ada'], [['blue', 0], 'Bo']]
 * ```
 */
export function digEntries<
  Data,
  const Path extends readonly unknown[],
  Use extends PathUse = 'read',
  Called = unknown,
>(data: Data, ...path: RestPath<Data, Path, Use>): MatchEntry<Data, Path, Called>[] {
  return allEntries(data, path) as MatchEntry<Data, Path, Called>[];
}
