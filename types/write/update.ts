import type { AnyArray } from '../containers/kinds.js';
import type { NotInferred } from '../checker/inference.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { HasUnread, IsAllUnread } from '../signatures/unread.js';
import type { KeysAlong } from '../read/keys-along.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { Kept, OrDataIfGeneric, Replaced } from './result.js';
import type { Current, ValueAt } from './value-at.js';

/** The type that {@link update} gives. A wrapper that returns its result has this type. */
export type UpdateResult<Data, Path extends string | readonly unknown[], Next> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? // Arrays, since a test on tuples would wait for a `Next` that is a type parameter.
      Next[] extends ValueAt<Data, Path>[]
      ? OrDataIfGeneric<Data, Path, Kept<Data, SegmentsOf<Path>, Next, false>>
      : NotInferred<Replaced<Data, Path, Next>>
    : never;

/**
 * The function that {@link update} takes at a path, for a wrapper to pass on.
 *
 * @example
 * ```ts
 * const double: Updater<{ prices: number[] }, 'prices[*]'> = (price) => price * 2;
 * ```
 */
export type Updater<Data, Path extends string | readonly unknown[], Next = ValueAt<Data, Path>> =
  // Conditional, so that the compiler fills in what it knows before it reads the function. With
  // the default of `Next`, a returned `'done'` then stays a literal wherever the data has one.
  [Data, Path] extends [unknown, unknown]
    ? (
        value: OnceRead<Data, Path, Current<Data, SegmentsOf<Path>>>,
        keys: OnceRead<Data, Path, KeysAlong<Data, SegmentsOf<Path>>>,
      ) => Next
    : never;

/** While a predicate is unread, an updater with any parameter types has to pass. */
type OnceRead<Data, Path, Parameter> = true extends
  | IsAllUnread<Path>
  | (Path extends AnyArray ? (number extends Path['length'] ? false : HasUnread<Path>) : false)
  ? IsUntyped<Data> extends true
    ? NotInferred<Parameter>
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- replaced in the second check
      any
  : NotInferred<Parameter>;
