import type { SegmentsFor } from '../../types/api/path.js';
import type { ReadResult } from '../../types/api/read.js';
import type { PathUse } from '../../types/api/slots.js';
import { allValues } from './all.js';

/**
 * Lists every match of a path in one flat array. What is missing is left out.
 *
 * @param data - The data to read.
 * @param path - Keys, indices and selectors, one argument each.
 *
 * @example
 * ```ts
 * const teams = { red: [{ age: 30 }, { age: 41 }], blue: [{ age: 25 }] };
 * digAll(teams, each, (member) => member.age < 40, 'age'); // => [30, 25]
 * ```
 */
export function digAll<
  Data,
  const Path extends readonly unknown[],
  Use extends PathUse = 'read',
  Called = unknown,
>(data: Data, ...path: SegmentsFor<Data, Path, Use>): ReadResult<'match', Data, Path, Called>[] {
  return allValues(data, path) as never;
}
