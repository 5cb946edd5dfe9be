import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type {
  Lazy,
  LazyResult,
  OnceCalled,
  OnlyWhileGeneric,
  WhileGeneric,
} from '../checker/phase.js';
import type { AllAsSpread } from '../known/merge/as-spread.js';
import type { GenericPair, Merge, MergeAll } from '../known/merge/merge-all.js';

/** What `merge` gives. */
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

/** What `mergeWith` gives. */
export interface LazyMergeWithResult<
  in out Left,
  in out Right,
  in out How,
  in out Called,
> extends Lazy {
  type: true extends IsAtGenericKey<Left, Called> | IsAtGenericKey<Right, Called>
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
