import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Lazy, OnceCalled, OnlyWhileGeneric, WhileGeneric } from '../checker/phase.js';
import type { AllAsSpread } from '../merge/as-spread.js';
import type { GenericPair, Merge, MergeAll } from '../merge/merge-all.js';

/**
 * What `merge` gives. In a wrapper that has the type of `merge`, the wrapper's own `Returned` is
 * inferred, so the result waits and passes for the wrapper's. `Expecting` would compare the inputs.
 */
export type MergeResult<Inputs extends unknown[], Wanted, Returned> = [Returned] extends [never]
  ? Wanted
  : OnceCalled<LazyMergeResult<Inputs, Returned>, Returned>;

interface LazyMergeResult<in out Inputs extends unknown[], in out Called> extends Lazy {
  type: true extends IsAtGenericKey<Inputs[0], Called> | IsAtGenericKey<Inputs[1], Called>
    ? MergeOf<Inputs> & OnlyWhileGeneric<AllAsSpread<Inputs>>
    : MergeOf<Inputs>;
}

/** Two inputs give `Merge` itself, so that a generic wrapper can declare that type. */
type MergeOf<Inputs extends unknown[]> = Inputs['length'] extends 2
  ? Merge<Inputs[0], Inputs[1]>
  : MergeAll<Inputs>;

/** What `mergeWith` gives. */
export interface LazyMergeWithResult<
  in out Left,
  in out Right,
  in out How,
  in out Called,
> extends Lazy {
  type: IsAtGenericKey<Left, Called> extends true
    ? Merge<Left, Right, How> & OnlyWhileGeneric<GenericPair<Left, Right, How>>
    : Merge<Left, Right, How>;
}

/**
 * Whether an input has a type such as `Settings[Key]`. A generic `Merge` is an indexed access too,
 * and the compiler compares two of those only part by part, so it needs help to pass for that input.
 */
type IsAtGenericKey<Input, Called> =
  IsGeneric<Input, Called> extends false
    ? false
    : IsAssignable<WhileGeneric<Input, Input>, Input, Called> extends true
      ? false
      : true;
