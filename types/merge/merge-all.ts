import type { drop } from '../../src/merge/drop.js';
import type { Bare } from '../containers/kinds.js';
import type { Inferred } from '../checker/inference.js';
import type { MergeAt } from './merge-at.js';
import type { TreeOf } from './rule-at.js';
import type { NotPlain, Unnamed } from './sides.js';

/** What can be merged. A missing input is passed over. */
export type Input = object | null | undefined;

/**
 * Always `never`. In a return type, it lets the type that the caller expects guide the literals of
 * an input, so that `const options: Options = merge(defaults, { mode: 'slow' })` compiles.
 */
export type Expected<Side> = Inferred<Side>;

export type ItemOf<List> = List extends Iterable<infer Item> ? Item : never;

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
export type Merge<Left, Right, How = undefined> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  MergedPair<Left, Right, How> extends infer Result ? Result : never;

/** The type that {@link mergeAll} gives. A wrapper that returns its result has this type. */
export type MergeAll<List, How = undefined> =
  MergedList<List, How> extends infer Result ? Result : never;

// In these two the arguments pass through `infer`. Otherwise, to compare two generic results, the
// compiler would measure the variance of every type below, and never finish.

type MergedPair<Left, Right, How> = [Left, Right, How] extends [
  infer First,
  infer Second,
  infer Rules,
]
  ? Finish<MergeStep<First, Second, TreeOf<Rules>>>
  : never;

type MergedList<List, How> = [List, How] extends [infer Inputs, infer Rules]
  ? Finish<Fold<undefined, Inputs, TreeOf<Rules>>>
  : never;

/** Two inputs give `Merge` itself, so that a generic wrapper can declare that type. */
export type MergeOf<Left, Right, More extends unknown[]> = More extends []
  ? Merge<Left, Right>
  : MergeAll<[Left, Right, ...More]>;

/** Not type-fest's `EmptyObject`, whose private symbol a user's declarations could not name. */
type NoMembers = Record<string, never>;

type Missing = null | undefined | typeof drop;
type Given<Value> = [IfMissing<Value, true>] extends [never] ? Value : Exclude<Value, Missing>;
type IfMissing<Value, Then> = Value extends Missing ? Then : never;

/** One more input. The result has `undefined` in it as long as all inputs may have been missing. */
type MergeStep<Left, Right, Rules, Many extends 'many' = never> = Unnamed<
  | MergeAt<
      Given<Left>,
      Given<Right>,
      Rules,
      undefined,
      IfMissing<Left, 'no-left'> | IfMissing<Right, 'no-right'> | Many
    >
  | IfMissing<Left, IfMissing<Right, undefined>>
>;

type Fold<Merged, List, Rules> = List extends readonly []
  ? Merged
  : List extends readonly [infer First, ...infer Rest]
    ? Fold<MergeStep<Merged, First, Rules>, Rest, Rules>
    : List extends readonly [...infer Start, infer Last]
      ? MergeStep<Fold<Merged, Start, Rules>, Last, Rules>
      : MergeStep<
            ItemOf<List> | undefined,
            ItemOf<List> | undefined,
            Rules,
            'many'
          > extends infer Run
        ? [Given<Merged>] extends [never]
          ? Run
          : // Twice, because the run may first replace an object and then start it afresh.
            MergeStep<MergeStep<Merged, Run, Rules>, Run, Rules>
        : never;

/** Where there may have been nothing to merge, the result may be `{}`. */
type Finish<Result> = 0 extends 1 & Result
  ? Result
  : [IfMissing<Result, true>] extends [never]
    ? Result
    : [Given<Result>] extends [never]
      ? NoMembers
      : OrEmpty<Given<Result>>;

type OrEmpty<Result> = Result extends NotPlain
  ? Result | NoMembers
  : Bare extends Result
    ? Result
    : { [Key in keyof Result]?: Result[Key] };
