import type { SegmentsOf } from '../../base/parse-path.js';
import type { HasDeep } from '../../base/search.js';
import type { OnceCalled } from '../../checker/phase.js';
import type { AfterRemoval } from '../write/remove.js';
import type { LazyOmitted } from './picked.js';

/**
 * The type that {@link remove} gives: without the key if it was required, else `Data` itself.
 * Through `deep` it is as {@link Omitted}.
 *
 * @example
 * ```ts
 * const user: Remove<{ id: number; token: string }, ['token']> = { id: 1 };
 * ```
 */
export type Remove<Data, Path extends string | readonly unknown[]> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  (
    HasDeep<Path> extends true
      ? OnceCalled<LazyOmitted<Data, [Path]>, Path>
      : AfterRemoval<Data, SegmentsOf<Path>>
  ) extends infer Result
    ? Result
    : never;
