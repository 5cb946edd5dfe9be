import type { Primitive } from 'type-fest';
import type { AnyArray } from '../base/kinds.js';
import type { AnyValue } from '../base/offers.js';
import type { Problem } from '../base/problem.js';
import type { ConstraintOf, IsAssignable, IsGeneric } from '../checker/generic.js';
import type { LeftOut } from '../checker/inference.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { MatchResult, ReadResult } from './read-result.js';

/** Any value. The literals keep a literal fallback from being widened. */
export type GivenFallback = AnyValue | '' | 0 | 0n | boolean | LeftOut;

/** The last parameter of `get`. The match is there to complete it. */
export type FallbackList<Data, Path extends string | AnyArray, Fallback, Called> = [
  fallback: Fallback | MatchResult<Data, Path, Called> | LeftOut,
];

/** What `get` gives. A fallback that fits the match, as `[]` fits any array, adds nothing. */
export type GetResult<Data, Path extends string | AnyArray, Fallback, Called> = OnceCalled<
  LazyGetResult<Data, Path, Fallback, Called>,
  Called
>;

interface LazyGetResult<
  in out Data,
  in out Path extends string | AnyArray,
  in out Fallback,
  in out Called,
> extends Lazy {
  type: IsAssignable<Fallback, never, Called> extends true
    ? ReadResult<Data, Path, Called>
    : MatchOrFallback<MatchResult<Data, Path, Called>, Fallback, Called>;
}

type MatchOrFallback<Match, Fallback, Called> =
  FitsOnlyConstraint<Match, Fallback, Called> extends true
    ? SureMatch<Match, Called> | AsConstraint<Fallback, ConstraintOf<Match, Called>, Called>
    : IsAssignable<Fallback, SureMatch<Match, Called>, Called> extends true
      ? SureMatch<Match, Called>
      : IsAssignable<Fallback, Match, Called> extends true
        ? Match
        : SureMatch<Match, Called> | Fallback;

/**
 * What fits the constraint of `T['status']` passes for that type, but need not fit the caller's.
 * Without `strictNullChecks`, `null` fits every type, a `Problem` too.
 */
type FitsOnlyConstraint<Match, Fallback, Called> = IsAssignable<
  [
    IsGeneric<Match, Called>,
    IsGeneric<Fallback, Called>,
    IsAssignable<Fallback, Problem<''>, Called>,
  ],
  [true, false, false],
  Called
>;

/** An object such as `{}` is typed as the constraint that it fits, so that the members can be read. */
type AsConstraint<Fallback, Constraint, Called> =
  IsAssignable<Fallback, Primitive | never[], Called> extends true
    ? Fallback
    : IsAssignable<
          [Fallback, IsGeneric<Constraint, Called>],
          [Constraint, false],
          Called
        > extends true
      ? Constraint
      : Fallback;

/** A type with no constraint, such as `T[K]`, may yet turn out to hold `undefined`. */
type SureMatch<Match, Called> =
  IsGeneric<ConstraintOf<Match, Called>, Called> extends true ? Exclude<Match, undefined> : Match;
