import type {
  AtOnce,
  ConstraintOf,
  IsAssignable,
  IsGeneric,
  WithoutMembers,
} from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { Skipped } from '../known/merge/inputs.js';
import type { ExcludeKeepingName } from '../known/merge/sides.js';
import type { ShapeOf } from './shape.js';

/**
 * What is known of an input inside generic code: `Options` for `T extends Options`, and
 * `Partial<Options>` for `Partial<T>`. A type that is known already comes back as it is.
 */
export type KnownShape<Input, Called> =
  IsGeneric<Input, Called> extends true ? OfMembers<Input, Called> : Input;

type OfMembers<Input, Called> = [Called, [Input]] extends [unknown, AtOnce<Readonly<infer Source>>]
  ? IsGeneric<Source, Called> extends true
    ? IsAssignable<Input, Source, Called> extends true
      ? ConstraintOf<Source, Called>
      : Partial<ConstraintOf<Source, Called>>
    : OnceCalled<LazyShape<Input, Called>, Called>
  : never;

// Lazy, so that a call on known types does not pay for it.
interface LazyShape<in out Input, in out Called> extends Lazy {
  type: ShapeOf<Input, Called>;
}

/** An input as rules and resolvers see it. In generic code that is by its constraint. */
export type ShapeForRules<Input, Called> =
  IsGeneric<Input, Called> extends true
    ? OrAnyKeys<KnownShape<WithoutMembers<Input, Skipped, Called>, Called>, Called>
    : ExcludeKeepingName<Input, false>;

// Behind a constraint such as `object` there may be anything.
type OrAnyKeys<Shape, Called> =
  NamesKeys<Shape, Called> extends true ? Shape : Record<string, unknown>;

export type NamesKeys<Shape, Called> =
  IsGeneric<Shape, Called> extends true ? false : [keyof Shape] extends [never] ? false : true;
