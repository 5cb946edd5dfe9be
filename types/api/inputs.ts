import type { IsIdentical, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { Input } from '../known/merge/input.js';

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

/**
 * The inputs of a caller who spells out the type arguments. It also stands in while a callback in an
 * input is unread. `Right` is then the type that the caller expects, which one input need not be.
 */
export type SpeltOutInputs<Left extends Input, Right extends Input, More extends Input[]> =
  IsIdentical<Left, Input, OnceKnown<More['length']>> extends true
    ? TwoOrMore<Right | Input>
    : [Left, Right, ...More];

type TwoOrMore<Item> = [left: Item, right: Item, ...more: Item[]];
