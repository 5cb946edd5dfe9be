import type { Unchecked } from '../../src/path/unchecked.js';
import type { AnyArray } from '../base/kinds.js';
import type { AnyPath } from '../base/parse-path.js';
import type { Problem } from '../base/problem.js';
import type { IsAllUnread } from '../base/unread.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Inferred } from '../checker/inference.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { Predicates } from '../generic/predicates.js';
import type { ShapeOf } from '../generic/shape.js';
import type { WhyNotAtRoot } from '../known/path/refusals.js';
import type { IsCountedFromEnd, SlotsFromEnd } from './after-spread.js';
import type { AwaitsCall, OnlyCalls, SlotOfCall } from './call-slots.js';
import type { GenericPath, WrapperPath } from './generic-path.js';
import type { UseWith } from './options.js';
import type { IsRightPath, PathUse, SlotAt } from './slots.js';
import type { Siblings, ValidText } from './text-path.js';

/**
 * The parameter type that checks and completes a path, for wrapping this library in functions of
 * your own. Declare `Path` as `const`. For a write, name it: `ValidPath<State, Path, 'set'>`.
 *
 * @example
 * ```ts
 * const state = { user: { name: 'Ada' } };
 * function select<const Path extends readonly unknown[]>(...path: ValidPath<typeof state, Path>) {
 *   return dig(state, ...path);
 * }
 * select('user', 'name'); // type: string
 * ```
 */
export type ValidPath<Data, Path extends AnyPath, Use extends PathUse = 'read'> =
  // Not `Path extends string`: that would hide the mapped type from inference, and keys would widen.
  IsText<Path> extends true
    ? BoxedText<Data, Path, Use>[0] | Inferred<Path>
    : ValidArray<Data, Path, Use, false>;

/** A path argument, which is checked and completed. For a function of your own, use {@link ValidPath}. */
export type PathFor<Data, Path, Use extends PathUse, Called, Options = never> =
  // Shaped as `ValidPath` is, so that a wrapper's path infers into it.
  IsText<Path> extends true
    ? | BoxedText<Data, Path, UseWith<Use, Options, Called>>[0]
      | Inferred<Path>
      | OtherPath<Data, Path, UseWith<Use, Options, Called>, Called>
    : | ValidArray<Data, Path, UseWith<Use, Options, Called>, true>
      | OtherPath<Data, Path, UseWith<Use, Options, Called>, Called>;

/** `PathFor` without `OtherPath`, for one of a list. There a wrapper's path infers only into this shape. */
export type PathInList<Data, Path> =
  IsText<Path> extends true
    ? BoxedText<Data, Path, 'read'>[0] | Inferred<Path>
    : ValidArray<Data, Path, 'read', true>;

/** A path given as arguments, one segment each. For a function of your own, use {@link ValidPath}. */
export type SegmentsFor<Data, Path extends AnyArray, Use extends PathUse> =
  IsText<Path> extends true
    ? // Never taken, but inferred into: a wrapper that spreads its own path passes `[...ValidPath]`.
      | [...ValidPath<Data, Path, Use>]
      | [...SegmentsPassedOn<Data, Path, Use>]
      | OnlyCalls<Data, Path>
    : CheckedSegments<Data, Path, Use, IsRightPath<Data, Path, Use>> | OnlyPredicates<Data, Path>;

/** Shaped as `SegmentsFor` is, so that a wrapper with the function's own type infers into it. */
type SegmentsPassedOn<Data, Path extends AnyArray, Use> =
  IsText<Path> extends true ? never : CheckedSegments<Data, Path, Use, true>;

/** The first branch is never taken. It is what the compiler infers from, and what a wrapper sees. */
type ValidArray<Data, Path, Use, IsOurs> =
  OnceKnown<Path> extends OnlyFor<Data, Use>
    ? {
        -readonly [Index in keyof Path]: AwaitsCall<Path, Index, IsOurs> extends true
          ? SlotOfCall<Data, Path, Index>
          : Path[Index];
      }
    : OnceCalled<LazyValidArray<Data, Path, Use, IsOurs>, Path>;

/** Two waiting conditionals match only if they test for one type, so no other data or use will do. */
interface OnlyFor<Data, Use> {
  data: Data;
  use: Use;
}

interface LazyValidArray<in out Data, in out Path, in out Use, in out IsOurs> extends Lazy {
  type: IsRightPath<Data, Path, Use> extends true
    ? // An empty tuple has no position at which to show a refusal.
      Path extends readonly []
      ? EmptyPath<WhyNotAtRoot<ShapeOf<Data, OnceKnown<Path>>, Use>>
      : Path
    : IsAllUnread<Path> extends true
      ? StringOrArrayPath<Data, OnceKnown<Path>>
      : [IsOurs, IsCountedFromEnd<Data, Path, Use, OnceKnown<Path>>] extends [true, true]
        ? SlotsFromEnd<Data, Path, Use>
        : Readonly<CheckedSegments<Data, Path, Use, false>> | OnlyPredicates<Data, Path>;
}

type EmptyPath<Reason extends string> = [Reason] extends [never] ? readonly [] : [Problem<Reason>];

type IsText<Path> = [Path] extends [string] ? true : false;

// Boxed, so that for a `Path` constrained to arrays the compiler sees `never`, and takes
// `ValidPath` as a rest parameter.
// A union of paths shares one box, since each box has its cost.
type BoxedText<Data, Path, Use, Whole = Path> = Path extends string
  ? [ValidText<Data, Whole & string, Use>]
  : [never];

/**
 * A homomorphic mapped tuple: the one shape through which the compiler infers each segment by
 * itself, so that the keys before a predicate can type its parameters. A right path costs one
 * walk. What each position allows is worked out only for an error, a completion or a predicate.
 */
type CheckedSegments<Data, Path, Use, Right> = {
  -readonly [Index in keyof Path]: Right extends true
    ? Path[Index]
    : SlotAt<Data, Path, Use, Index>;
};

/** What our own functions take as a path besides `ValidPath`. */
export type OtherPath<Data, Path, Use, Called> = OnceCalled<
  LazyOtherPath<Data, Path, Use, Called>,
  Called
>;

interface LazyOtherPath<in out Data, in out Path, in out Use, in out Called> extends Lazy {
  type: IsGeneric<Path, Called> extends true
    ? GenericPath<Data, Path, Use, Called> | WrapperPath<Data, Path, Use, Called>
    : [Path] extends [string]
      ? // Of a marked path that may have either form, only one is inferred.
        [Path] extends [Unchecked]
        ? readonly Unchecked[]
        : Siblings<Data, Path, Path, Use, Called>
      : [Path, readonly Unchecked[]] extends [readonly Unchecked[], Path]
        ? string & Unchecked
        : never;
}

/** The parameter types for a path that is all predicates; `never` for any other. */
type OnlyPredicates<Data, Path> = unknown[] extends Path
  ? OnceCalled<LazyPredicates<Data, OnceKnown<Path>>, Path>
  : never;

/** What a path may be before any of it is known. Signature help shows this name. */
export type StringOrArrayPath<Data, Called> = AnyPath | Predicates<Data, Called>;

interface LazyPredicates<in out Data, in out Called> extends Lazy {
  type: Predicates<Data, Called>;
}
