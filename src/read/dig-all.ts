import type { Defined } from '../../types/containers/kinds.js';
import type { PathUse } from '../../types/signatures/slots.js';
import type { RestPath } from '../../types/signatures/valid-path.js';
import type { Dig } from '../../types/read/dig.js';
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
export function digAll<Data, const Path extends readonly unknown[], Use extends PathUse = 'read'>(
  data: Data,
  ...path: RestPath<Data, Path, Use>
): Defined<Dig<Data, Path>>[] {
  return allValues(data, path) as Defined<Dig<Data, Path>>[];
}
