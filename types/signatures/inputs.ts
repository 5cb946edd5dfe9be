import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { Input } from '../merge/input.js';

/**
 * The arguments of `merge`. It distributes over `Called`, which gives it two constraints. One is the
 * arguments' context. The other is `never`, so a wrapper may name the parameters one by one.
 */
export type InputsFor<Inputs extends Input[], Wanted, Called> = Called extends unknown
  ? OnceCalled<LazyInputs<Inputs, Wanted>, Called>
  : never;

/**
 * Two or more `Inputs`. Until those are inferred the first branch is their context, so the type that
 * the caller expects keeps a literal such as `'slow'` from widening.
 */
interface LazyInputs<in out Inputs extends Input[], in out Wanted> extends Lazy {
  type: Inputs['length'] extends 0 | 1 ? TwoOrMore<NoInfer<Wanted> | Input> : Inputs;
}

type TwoOrMore<Item> = [left: Item, right: Item, ...more: Item[]];
