import type { IsGeneric } from '../checker/generic.js';
import type { Skipped } from '../merge/input.js';
import type { KnownShape, NamesKeys } from '../merge/known-shape.js';
import type { Overrides } from '../merge/overrides.js';

/** An argument of `override` after the base. For a generic base it goes by the constraint. */
export type LayerFor<Base, Called> =
  // Behind `infer`, a layer takes no part in inferring the base's type.
  [Called, [Base]] extends [unknown, [infer Data]]
    ? IsGeneric<Data, Called> extends false
      ? Layer<Data>
      : NamesKeys<KnownShape<Data, Called>, Called> extends true
        ? Layer<KnownShape<Data, Called>>
        : Layer<Data> | Partial<Data>
    : never;

type Layer<Data> = Overrides<Data> | Skipped;
