import type { drop } from '../../../src/merge/drop.js';
import type { Bare } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { MayOverlap } from './apart.js';
import type { HoldingDrops } from './drops.js';
import type { MergeAt } from './merge-at.js';
import type { TreeOf } from './rule-at.js';
import type { NotPlain, PlainOf } from './sides.js';
import type { IfSeveral } from './unions.js';

// In these two the arguments pass through `infer`. Otherwise, to compare two generic results, the
// compiler would measure the variance of every type below, and never finish.

export type MergedPair<Left, Right, How> = [Left, Right, How] extends [
  infer First,
  infer Second,
  infer Rules,
]
  ? NewRoot<OrEmptyIfSkipped<MergeStep<First, Second, TreeOf<Rules>>>, First | Second, Rules>
  : never;

export type MergedList<List, How> = [List, How] extends [infer Inputs, infer Rules]
  ? NewRoot<OrEmptyIfSkipped<MergeInTurn<undefined, Inputs, TreeOf<Rules>>>, ItemOf<Inputs>, Rules>
  : never;

/** Not type-fest's `EmptyObject`, whose private symbol a user's declarations could not name. */
type NoMembers = Record<string, never>;

type Missing = Skipped | typeof drop;
type UnlessMissing<Value> = [IfMissing<Value, true>] extends [never]
  ? Value
  : Exclude<Value, Missing>;
type IfMissing<Value, Then> = Value extends Missing ? Then : never;

/** One more input. The result has `undefined` in it as long as all inputs may have been missing. */
type MergeStep<Left, Right, Rules, Many extends 'many' = never> = Unnamed<
  | MergeAt<
      UnlessMissing<Left>,
      UnlessMissing<Right>,
      Rules,
      undefined,
      IfMissing<Left, 'no-left'> | IfMissing<Right, 'no-right'> | Many
    >
  | IfMissing<Left, IfMissing<Right, undefined>>
>;

type MergeInTurn<Merged, List, Rules> = List extends readonly []
  ? Merged
  : List extends readonly [infer First, ...infer Rest]
    ? JoinsNext<Merged, First, Rest, Rules> extends [infer Joined]
      ? MergeInTurn<Merged, Joined, Rules>
      : MergeInTurn<MergeStep<Merged, First, Rules>, Rest, Rules>
    : List extends readonly [...infer Start, infer Last]
      ? MergeStep<MergeInTurn<Merged, Start, Rules>, Last, Rules>
      : MergeStep<
            ItemOf<List> | undefined,
            ItemOf<List> | undefined,
            Rules,
            'many'
          > extends infer Run
        ? [UnlessMissing<Merged>] extends [never]
          ? Run
          : // Twice, because the run may first replace an object and then start it afresh.
            MergeStep<MergeStep<Merged, Run, Rules>, Run, Rules>
        : never;

/**
 * The layers with the first two made one, in a box, where that gives the same result. Each layer
 * over a union costs a step for each member.
 */
type JoinsNext<Merged, First, Rest, Rules> = [Rest, Rules] extends [
  readonly [infer Second, ...infer More],
  undefined,
]
  ? true extends IfSeveral<PlainOf<Merged>>
    ? true extends MayOverlap<First, Second>
      ? false
      : [[MergeStep<First, Second, Rules>, ...More]]
    : false
  : false;

/** Where there may have been nothing to merge, the result may be `{}`. */
type OrEmptyIfSkipped<Result> = 0 extends 1 & Result
  ? Result
  : [IfMissing<Result, true>] extends [never]
    ? Result
    : [UnlessMissing<Result>] extends [never]
      ? NoMembers
      : OrEmpty<UnlessMissing<Result>>;

/** The root is always new, so its keys are writable, as after a spread. */
type NewRoot<Result, Inputs, Rules> =
  // The inputs are asked first, since asking the result makes the compiler list the keys of all its members.
  true extends (Rules extends undefined ? HasReadonlyKey<PlainOf<Inputs>> : true)
    ? true extends HasReadonlyKey<PlainOf<Result>>
      ? Writable<Result>
      : Result
    : Result;

type HasReadonlyKey<Value> = Value extends unknown
  ? Same<{ [Key in keyof Value]: 0 }, { -readonly [Key in keyof Value]: 0 }> extends true
    ? never
    : true
  : never;

type Writable<Value> = Value extends NotPlain
  ? Value
  : { -readonly [Key in keyof Value]: Value[Key] };

type OrEmpty<Result> = Result extends NotPlain
  ? Result | NoMembers
  : Bare extends Result
    ? Result
    : { [Key in keyof Result]?: Result[Key] };

/** An input that is passed over: what `condition && input` gives when the condition fails. */
export type Skipped = false | '' | 0 | null | undefined;

/** What can be merged. */
export type Input = object | HoldingDrops | Skipped;

export type ItemOf<List> = List extends Iterable<infer Item> ? Item : never;
