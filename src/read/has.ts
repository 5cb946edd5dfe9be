import type { SegmentsFor } from '../../types/api/path.js';
import type { PathUse } from '../../types/api/slots.js';
import type { ConstraintOf, IsAssignable } from '../../types/checker/generic.js';
import type { IsNarrowable, NarrowedToHave } from '../../types/known/read/has.js';
import { first } from './first.js';

// A return type cannot be a guard only sometimes, hence two signatures. The first gives way by its
// number of parameters, which the compiler does not report, so every error comes from the second.

/**
 * Tells whether a path is present, and narrows the data to match. `null` is present;
 * `undefined` is not.
 *
 * @param data - The data to read.
 * @param path - Keys and indices, one argument each.
 *
 * @example
 * ```ts
 * const config: { db?: { port: number } } = { db: { port: 5432 } };
 * has(config, 'db', 'port') && config.db.port; // => 5432
 * ```
 */
export function has<Data, Path extends readonly PropertyKey[], Called = unknown>(
  data: Data,
  ...path: IsAssignable<IsNarrowable<ConstraintOf<Data, Called>, Path>, true, Called> extends true
    ? Path
    : []
): data is NarrowedToHave<ConstraintOf<Data, Called>, Path> & Data;
/**
 * Tells whether a path has a match. `null` is present; `undefined` is not.
 *
 * @param data - The data to read.
 * @param path - Keys, indices and selectors, one argument each.
 *
 * @example
 * ```ts
 * has([{ done: false }, { done: true }], (todo) => todo.done); // => true
 * ```
 */
export function has<Data, const Path extends readonly unknown[], Use extends PathUse = 'read'>(
  data: Data,
  ...path: SegmentsFor<Data, Path, Use>
): boolean;
export function has<Data, Path extends readonly unknown[], Use extends PathUse>(
  data: Data,
  ...path: SegmentsFor<Data, Path, Use> | unknown[]
): boolean {
  return first(data, path) !== undefined;
}
