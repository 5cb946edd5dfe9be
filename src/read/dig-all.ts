import type { MatchResult } from '../../types/api/read-result.js';
import type { PathUse } from '../../types/api/slots.js';
import type { RestPath } from '../../types/api/valid-path.js';
import { allValues } from './all.js';

/**
 * Lists every match of a path in one flat array. What is missing is left out.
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
>(data: Data, ...path: RestPath<Data, Path, Use>): MatchResult<Data, Path, Called>[] {
  return allValues(data, path) as MatchResult<Data, Path, Called>[];
}
