import type { Primitive } from 'type-fest';
import type { AnyValue } from '../base/offers.js';
import type { Problem } from '../base/problem.js';
import type { ConstraintOf, IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Optional } from '../checker/inference.js';

/** Any value. The literals keep a literal fallback from being widened. */
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- it means any value
export type AnyFallback = Optional<AnyValue | '' | 0 | 0n | boolean>;

/** A fallback that fits the match, as `[]` fits any array, adds nothing. */
export type MatchOrFallback<Match, Fallback, Called> =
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
