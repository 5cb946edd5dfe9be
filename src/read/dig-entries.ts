import type { PathUse } from '../../types/signatures/slots.js';
import type { RestPath } from '../../types/signatures/valid-path.js';
import type { DigEntry } from '../../types/read/keys-along.js';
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
>(data: Data, ...path: RestPath<Data, Path, Use>): DigEntry<Data, Path>[] {
  return allEntries(data, path) as DigEntry<Data, Path>[];
}
