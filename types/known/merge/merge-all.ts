import type { drop } from '../../../src/merge/drop.js';
import type { Bare } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { IsAssignable } from '../../checker/generic.js';
import type { PhaseOf, WhileGeneric } from '../../checker/phase.js';
import type { AllAsSpread, AsSpread } from './as-spread.js';
import type { ItemOf, Skipped } from './input.js';
import type { ShapeForRules } from './known-shape.js';
import type { MergeAt } from './merge-at.js';
import type { TreeOf } from './rule-at.js';
import type { NotPlain, PlainOf } from './sides.js';

/**
 * The type that {@link merge} gives for two inputs, or {@link mergeWith} with `How`. It cannot tell
 * a class instance from a plain object.
 *
 * @example
 * ```ts
 * type Db = Merge<{ db?: { host: string } }, { db: { port: number } }>;
 * const merged: Db = { db: { port: 5432 } };
 * merged.db.host; // type: string | undefined
 * ```
 */
export type Merge<Left, Right, How = undefined> = {
  known: MergedPair<Left, Right, How>;
  generic: GenericPair<Left, Right, How>;
}[PhaseOf<MergedPair<Left, Right, How>>];

/** What two inputs merge to while they are generic. */
export type GenericPair<Left, Right, How> =
  KeepsShape<Left, How> extends true
    ? AsSpread<Left> & AsSpread<Right>
    : MergedPair<ShapeForRules<Left, How>, ShapeForRules<Right, How>, How>;

/** The type that {@link mergeAll} gives. A wrapper that returns its result has this type. */
export type MergeAll<List, How = undefined> = {
  known: MergedList<List, How>;
  generic: KeepsShape<
    List extends readonly [infer First, ...unknown[]] ? First : ItemOf<List>,
    How
  > extends true
    ? AllAsSpread<List>
    : MergedList<ShapeForRules<ItemOf<List>, How>[], How>;
}[PhaseOf<MergedList<List, How>>];

/** Whether resolvers leave a generic input fit for its constraint, and so may be taken to keep it. */
type KeepsShape<Input, How> = [How] extends [undefined]
  ? true
  : [[ShapeForRules<Input, How>]] extends [[infer Shape]]
    ? IsAssignable<WhileGeneric<MergedPair<Shape, Shape, How>, Shape>, Shape, How>
    : never;

// In these two the arguments pass through `infer`. Otherwise, to compare two generic results, the
// compiler would measure the variance of every type below, and never finish.

type MergedPair<Left, Right, How> = [Left, Right, How] extends [
  infer First,
  infer Second,
  infer Rules,
]
  ? NewRoot<OrEmptyIfSkipped<MergeStep<First, Second, TreeOf<Rules>>>>
  : never;

type MergedList<List, How> = [List, How] extends [infer Inputs, infer Rules]
  ? NewRoot<OrEmptyIfSkipped<MergeInTurn<undefined, Inputs, TreeOf<Rules>>>>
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
    ? MergeInTurn<MergeStep<Merged, First, Rules>, Rest, Rules>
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

/** Where there may have been nothing to merge, the result may be `{}`. */
type OrEmptyIfSkipped<Result> = 0 extends 1 & Result
  ? Result
  : [IfMissing<Result, true>] extends [never]
    ? Result
    : [UnlessMissing<Result>] extends [never]
      ? NoMembers
      : OrEmpty<UnlessMissing<Result>>;

/** The root is always new, so its keys are writable, as after a spread. */
type NewRoot<Result> = [HasReadonlyKey<PlainOf<Result>>] extends [never]
  ? Result
  : Writable<Result>;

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
