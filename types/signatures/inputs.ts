import type { Input } from '../merge/input.js';

/**
 * The arguments of `merge`: two or more `Inputs`. Until those are inferred the first branch is their
 * context, so the type that the caller expects keeps a literal such as `'slow'` from widening.
 */
export type InputsFor<Inputs extends Input[], Wanted> = Inputs['length'] extends 0 | 1
  ? TwoOrMore<NoInfer<Wanted> | Input>
  : Inputs;

/** Always `never`. A wrapper that has the type of `merge` infers from it. */
export type PassedOn<Inputs extends Input[], Wanted> = Inputs['length'] extends number
  ? never
  : [...InputsFor<Inputs, Wanted>];

type TwoOrMore<Item> = [left: Item, right: Item, ...more: Item[]];
