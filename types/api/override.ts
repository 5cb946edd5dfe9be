/* eslint-disable @typescript-eslint/no-generated-empty-object-type --
   `AtAnyDepth` is empty only until its argument is known. */
import type { drop } from '../../src/merge/drop.js';
import type { IsInstance } from '../base/instance.js';
import type { IsAssignable, IsGeneric, IsIdentical } from '../checker/generic.js';
import type { KnownShape, NamesKeys } from '../generic/known-shape.js';
import type { Skipped } from '../known/merge/inputs.js';
import type { Overrides, OverridesOrDrops } from './overrides.js';

/** An argument of `override` after the base. For a generic base it goes by the constraint. */
export type LayerFor<Base, Called, InPlace = false> =
  // Behind `infer`, a layer takes no part in inferring the base's type.
  [Called, [Base]] extends [unknown, [infer Data]]
    ? IsGeneric<Data, Called> extends false
      ? Layer<FieldsIf<InPlace, Data>>
      : NamesKeys<KnownShape<Data, Called>, Called> extends true
        ? Layer<FieldsIf<InPlace, KnownShape<Data, Called>>>
        : Layer<Data> | Partial<Data>
    : never;

/** In place, an instance at the root is patched as a plain object is. */
type FieldsIf<InPlace, Data> = InPlace extends false
  ? Data
  : true extends IsInstance<Data>
    ? Omit<Data, 'toString' | 'toJSON' | 'cloneNode'>
    : Data;

/**
 * The layer that was `Given`, if it has the base's own type. As in `merge`, that is taken unexamined:
 * to check it against `Overrides` would walk every type that the base can reach.
 */
export type LayerOfSameType<Given, Base, Called> = [Called, [Base, Given]] extends [
  unknown,
  [infer Data, infer Candidate],
]
  ? IsIdentical<Candidate, Data, Called> extends true
    ? Candidate
    : IsIdentical<Candidate, Partial<Data>, Called> extends true
      ? Candidate
      : IfPartOf<Candidate, Data, Called>
  : // Never taken, but inferred into. The `false` of `isCI && layer` is matched, and so left out.
    Given | Skipped;

/** `Pick<T, Key>` and `Omit<T, Key>` are layers for `T`, though neither passes for `Partial<T>`. */
type IfPartOf<Candidate, Data, Called> =
  IsGeneric<Candidate, Called> extends true
    ? IsAssignable<
        [Data, keyof Candidate, Candidate[keyof Candidate]],
        [Candidate, keyof Data, Data[keyof Data] | undefined],
        Called
      > extends true
      ? Candidate
      : never
    : never;

/**
 * Always `never`, but a layer's context until the base is inferred. From it a call inside the layer,
 * such as `new Set()`, learns what is wanted of it.
 */
export type LayerContext<Base, Called> = Called extends true ? never : NoInfer<AtAnyDepth<Base>>;

// The `& PropertyKey` keeps it from being applied to an array's items at once, and so for ever.
type AtAnyDepth<Data> = {
  [Key in keyof Data & PropertyKey]?: Data[Key] | typeof drop | AtAnyDepth<NonNullable<Data[Key]>>;
};

// With `Overrides` among them, a layer of that type passes without a look inside.
type Layer<Data> = OverridesOrDrops<Data> | Overrides<Data> | Skipped;
