import type { SegmentsFor } from '../../types/api/path.js';
import type { ReadResult } from '../../types/api/read.js';
import type { PathUse } from '../../types/api/slots.js';
import { allEntries } from './all.js';

/**
 * Lists every match of a path as `[keys, value]`, where `keys` is the concrete path to it.
 *
 * @param data - The data to read.
 * @param path - Keys, indices and selectors, one argument each.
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
>(data: Data, ...path: SegmentsFor<Data, Path, Use>): ReadResult<'entry', Data, Path, Called>[] {
  return allEntries(data, path) as never;
}
