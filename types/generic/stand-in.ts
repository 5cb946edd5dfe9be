import type { OneOf } from '../../src/path/selectors.js';
import type { AnyMap, AnySet, Bare, KeysIn, Leaf } from '../base/kinds.js';
import type { AnyPredicate } from '../base/predicates.js';
import type { AnyOneOf, Each, KeysOfOneOf } from '../base/selectors.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { DeclaredChild } from './child.js';
import type { AsParent, ShapeOf } from './shape.js';

// The checks of one segment are written for known types. In generic code they get stand-ins.

/** The shape of `Node`, with `Child` in every place, since a check looks at one child at most. */
export type StandIn<Node, Child, Called> = ShapeHolding<ShapeOf<Node, Called>, Child, Called>;

type ShapeHolding<Shape, Child, Called> = Shape extends Leaf
  ? Shape
  : Shape extends AnyMap
    ? MapHolding<Shape, KnownKey<KeysIn<Shape>, Called>, Child>
    : Shape extends AnySet
      ? Shape extends Set<unknown>
        ? Set<Child>
        : ReadonlySet<Child>
      : IsUntyped<Shape> extends true
        ? Shape
        : { [Key in keyof Shape]: Child };

type MapHolding<Shape, Key, Child> =
  Shape extends Map<unknown, unknown> ? Map<Key, Child> : ReadonlyMap<Key, Child>;

/** No known key is sure to be of a generic key type. */
type KnownKey<Key, Called> = IsGeneric<Key, Called> extends true ? never : Key;

/** The stand-in for a check of `Segment`. */
export type StandInFor<Node, Segment, Called> = StandIn<
  Node,
  OrSomething<ShapeOf<DeclaredChild<AsParent<Node, Called>, Segment, Called>, Called>>,
  Called
>;

type OrSomething<Child> = [Child] extends [never] ? Bare : Child;

/** A generic key stands for its constraint. Whatever a predicate takes, it may match any child. */
export type StandInSegment<Segment, Called> = KnownSegment<ShapeOf<Segment, Called>, Called>;

type KnownSegment<Segment, Called> = Segment extends AnyPredicate
  ? Each
  : Segment extends AnyOneOf
    ? OneOfAny<ShapeOf<KeysOfOneOf<Segment>, Called>>
    : Segment;

type OneOfAny<Key> = OneOf<Key[]>;

export type StandInPath<Path, Called> = {
  -readonly [Index in keyof Path]: StandInSegment<Path[Index], Called>;
};

/** A value to be written. All that a result asks of it is whether it may be `undefined`. */
export type StandInValue<Value, Called> =
  IsGeneric<Value, Called> extends true
    ? IsAssignable<Value, Bare | null, Called> extends true
      ? Bare
      : undefined
    : Value;
