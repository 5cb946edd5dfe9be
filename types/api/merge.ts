import type { IsIdentical, OnceKnown } from '../checker/generic.js';
import type { Lazy, LazyResult, OnceCalled, OnlyWhileGeneric, PhaseOf } from '../checker/phase.js';
import type { ShapeForRules } from '../generic/known-shape.js';
import type { AllAsSpread, GenericPair, IsAtGenericKey, KeepsShape } from '../generic/merge.js';
import type { Input, ItemOf, MergedList, MergedPair } from '../known/merge/inputs.js';

/** What {@link merge} gives. For a function of your own, use {@link Merge} or {@link MergeAll}. */
export type MergeResult<Inputs extends unknown[], Called> = OnceCalled<
  LazyMergeResult<Inputs, Called>,
  Called
>;

interface LazyMergeResult<in out Inputs extends unknown[], in out Called> extends LazyResult {
  // A wrapper that names its parameters passes on other inputs than the ones it was given.
  waiting: unknown;
  type: true extends IsAtGenericKey<Inputs[0], Called> | IsAtGenericKey<Inputs[1], Called>
    ? MergeOf<Inputs> & OnlyWhileGeneric<AllAsSpread<Inputs>>
    : MergeOf<Inputs>;
}

/** Two inputs give `Merge` itself, so that a generic wrapper can declare that type. */
type MergeOf<Inputs extends unknown[]> = Inputs['length'] extends 2
  ? Merge<Inputs[0], Inputs[1]>
  : MergeAll<Inputs>;

/** What {@link mergeWith} gives. For a function of your own, use {@link Merge}. */
export type MergeWithResult<Left, Right, How, Called> =
  // The first branch is never taken, but the type that the caller expects is inferred into it.
  [Called] extends [never]
    ? Right
    : OnceCalled<LazyMergeWithResult<Left, Right, How, Called>, Called>;

interface LazyMergeWithResult<in out Left, in out Right, in out How, in out Called> extends Lazy {
  type: true extends IsAtGenericKey<Left, Called> | IsAtGenericKey<Right, Called>
    ? Merge<Left, Right, How> & OnlyWhileGeneric<GenericPair<Left, Right, How>>
    : Merge<Left, Right, How>;
}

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

/** The arguments of {@link merge}: two or more objects or Maps. */
export type InputsFor<Inputs extends Input[], Wanted, Called> =
  // Distributing over `Called` gives it two constraints. One is the arguments' context. The other is
  // `never`, so a wrapper may name the parameters one by one.
  Called extends unknown ? OnceCalled<LazyInputs<Inputs, Wanted>, Called> : never;

/**
 * Two or more `Inputs`. Until those are inferred the first branch is their context, so the type that
 * the caller expects keeps a literal such as `'slow'` from widening.
 */
interface LazyInputs<in out Inputs extends Input[], in out Wanted> extends Lazy {
  type: Inputs['length'] extends 0 | 1 ? TwoOrMore<NoInfer<Wanted> | Input> : Inputs;
}

/**
 * The inputs of a caller who spells out the type arguments. It also stands in while a callback in an
 * input is unread. `Right` is then the type that the caller expects, which one input need not be.
 */
export type SpeltOutInputs<Left extends Input, Right extends Input, More extends Input[]> =
  IsIdentical<Left, Input, OnceKnown<More['length']>> extends true
    ? TwoOrMore<Right | Input>
    : [Left, Right, ...More];

type TwoOrMore<Item> = [left: Item, right: Item, ...more: Item[]];
