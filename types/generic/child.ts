import type { Unchecked } from '../../src/path/unchecked.js';
import type { Descendants } from '../base/descendants.js';
import type { ArrayIndex, IsWideKey, SureToHave } from '../base/keys.js';
import type {
  AnyArray,
  AnyMap,
  AnySet,
  IsTuple,
  ItemsIn,
  KeysIn,
  Leaf,
  MayBeMissing,
  NotAnObject,
  ValuesIn,
} from '../base/kinds.js';
import type { ByPattern, MatchingPattern } from '../base/pattern.js';
import type { GuardedBy, NarrowedBy } from '../base/predicates.js';
import type { AnyOneOf, AnySelector, Deep, KeysOfOneOf } from '../base/selectors.js';
import type { IsUntyped } from '../base/untyped.js';
import type { Fitted, IsAssignable, IsGeneric, IsIdentical } from '../checker/generic.js';
import type { Child } from '../known/read/child.js';
import type { PlacesAt, WriteStep } from '../known/write/step.js';
import type { AsDefined, AsParent, HasNoKeys, ShapeOf } from './shape.js';

/**
 * The declared type one segment further on. Below a parent that may be missing, a key may find
 * `undefined`. After a wrong segment comes `any`, so that it is the only error.
 */
export type GenericStep<Node, Segment, Called> =
  | AnyIfNever<DeclaredChild<AsParent<Node, Called>, Segment, Called>, Called>
  | (MayBeMissing<ShapeOf<Node, Called>> extends true
      ? IsSelecting<Segment, Called> extends true
        ? never
        : undefined
      : never);

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters of later predicates too
type AnyIfNever<Value, Called> = IsAssignable<Value, never, Called> extends true ? any : Value;

/** `unknown` is a predicate that the compiler has yet to read. */
export type IsSelecting<Segment, Called> =
  IsGeneric<Segment, Called> extends true
    ? IsAssignable<Segment, AnySelector, Called>
    : unknown extends Segment
      ? true
      : IsAssignable<Segment, AnySelector, Called>;

/** The type that a present parent declares at a segment, as indexing gives it; else `never`. */
// The indexing has no alias of its own, which an error would show in place of `T[K]`.
export type DeclaredChild<Parent, Segment, Called, Shape = ShapeOf<Parent, Called>> =
  IsUntyped<Shape> extends true
    ? Shape & UnlessPattern<GuardedBy<ShapeOf<Segment, Called>>, Called>
    : IsOwnGenericKey<Parent, Segment, Called> extends true
      ? [Shape] extends [AnyMap | AnySet]
        ? ItemsIn<Shape>
        : Parent[Fitted<Segment, keyof Parent, Called>]
      : IsUntyped<ShapeOf<Segment, Called>> extends true
        ? ChildrenOf<Parent, Called>
        : AtKnownSegment<Parent, Shape, ShapeOf<Segment, Called>, Called>;

/**
 * Whether a segment is a generic key of this very parent, as `K extends keyof T` is of `T`. Any
 * other generic segment, such as an id into a record, stands for its constraint.
 */
export type IsOwnGenericKey<Parent, Segment, Called, Shape = ShapeOf<Parent, Called>> =
  IsGeneric<Segment, Called> extends false
    ? false
    : [Shape] extends [AnyMap | AnySet]
      ? IsAssignable<Segment, KeysIn<Shape>, Called>
      : [Shape] extends [NotAnObject]
        ? false
        : IsAssignable<
              [IsGeneric<Parent, Called>, IsWideKey<ShapeOf<Segment, Called>>],
              [false, true],
              Called
            > extends true
          ? false
          : IsAssignable<Segment, keyof Parent, Called>;

type AtKnownSegment<Parent, Shape, Segment, Called> = Segment extends AnySelector
  ? Segment extends Deep
    ? true extends IsOpen<Parent, Called> | IsOpen<ChildrenOf<Parent, Called>, Called>
      ? unknown
      : Parent | KnownOrUnknown<Descendants<ShapeOf<ChildrenOf<Parent, Called>, Called>>, Called>
    : Segment extends AnyOneOf
      ? AsDefined<DeclaredChild<Parent, KeysOfOneOf<Segment>, Called>, Called>
      : Segment extends Unchecked
        ? unknown
        : PassingGuard<ChildrenOf<Parent, Called>, GuardedBy<Segment>, Called>
  : [Shape] extends [AnyMap | AnySet]
    ? ItemsIn<Shape>
    : IsElementKey<Shape, Segment> extends true
      ? Parent[Fitted<number, keyof Parent, Called>]
      : IsIndexable<Parent, Shape, Segment, Called> extends true
        ? Parent[Fitted<Segment, keyof Parent, Called>]
        : // Not a sure position of a tuple, or a key of only some members of a union.
          IsAssignable<PlacesAt<Shape, Segment>, [unknown], Called> extends true
          ? WriteStep<Shape, Segment>
          : AsDefined<Child<Shape, Segment>, Called>;

/** Whether a type parameter may hold anything at all, as `T extends object` may. */
export type IsOpen<Node, Called> =
  IsGeneric<Node, Called> extends true
    ? IsAssignable<ShapeOf<Node, Called>, Leaf, Called> extends true
      ? false
      : HasNoKeys<ShapeOf<Node, Called>>
    : false;

export type IsDeep<Segment, Called> = IsIdentical<Segment, Deep, Called>;

type KnownOrUnknown<Type, Called> = IsGeneric<Type, Called> extends true ? unknown : Type;

type IsElementKey<Shape, Key> = [Shape] extends [AnyArray]
  ? [IsTuple<Shape>, ArrayIndex<Key>] extends [false, never]
    ? false
    : IsTuple<Shape> extends false
      ? true
      : false
  : false;

type IsIndexable<Parent, Shape, Key, Called> = [Extract<Shape, NotAnObject>] extends [never]
  ? IsAssignable<Key, keyof Parent, Called>
  : [Shape] extends [AnyArray & SureToHave<Key>]
    ? true
    : false;

type UnlessPattern<Guarded, Called> =
  IsAssignable<Guarded, ByPattern, Called> extends true ? unknown : Guarded;

/** A type parameter is narrowed as the compiler would, by an intersection, if a pattern rules anything out. */
type PassingPattern<Value, Shape, Pattern, Called> =
  IsAssignable<Shape, MatchingPattern<Shape, Pattern>, Called> extends true
    ? Value
    : IsGeneric<MatchingPattern<Shape, Pattern>, Called> extends true
      ? Value
      : IsGeneric<Value, Called> extends true
        ? Value & MatchingPattern<Shape, Pattern>
        : MatchingPattern<Shape, Pattern>;

type PassingGuard<Value, Guarded, Called> =
  IsUntyped<ShapeOf<Guarded, Called>> extends true
    ? Value
    : IsAssignable<Guarded, ByPattern, Called> extends true
      ? PassingPattern<
          Value,
          ShapeOf<Value, Called>,
          Fitted<Guarded, ByPattern, Called>['digwell.where'],
          Called
        >
      : IsGeneric<Value | Guarded, Called> extends false
        ? NarrowedBy<Value, Guarded>
        : IsAssignable<Guarded, Value, Called> extends true
          ? Guarded
          : Value & Guarded;

/** The children that a selector is asked about. */
export type ChildrenOf<Parent, Called, Shape = ShapeOf<Parent, Called>> = AsDefined<
  [Shape] extends [AnyArray]
    ? Parent[Fitted<number, keyof Parent, Called>]
    : [Shape] extends [AnyMap | AnySet]
      ? ItemsIn<Shape>
      : [Extract<Shape, NotAnObject>] extends [never]
        ? HasNamedKeys<Shape> extends true
          ? MembersOf<Shape>
          : Parent[keyof Parent]
        : ValuesIn<Shape>,
  Called
>;

type MembersOf<Shape> = Shape extends unknown ? Shape[keyof Shape] : never;

type HasNamedKeys<Shape> =
  HasNoKeys<Shape> extends true ? false : string extends keyof Shape ? false : true;

/** The keys that come with those children. */
export type KeysOfChildren<Parent, Called, Shape = ShapeOf<Parent, Called>> =
  HasNoKeys<Shape> extends true ? string | symbol : KeysIn<Shape>;
