import type { IsWideKey } from '../base/keys.js';
import type { AnyArray, IsTuple, NotAnObject } from '../base/kinds.js';
import type { ConstraintOf, IsAssignable, IsGeneric, IsSeveral } from '../checker/generic.js';
import type { ItemsFor, ValueAtSegments, ValueThroughDeep } from '../known/write/value-at.js';
import type {
  DeclaredChild,
  GenericStep,
  IsDeep,
  IsOpen,
  IsOwnGenericKey,
  IsSelecting,
} from './child.js';
import type { DeclaredAt } from './read.js';
import type { IsSearchable } from './reshape.js';
import type { AsDefined, AsParent, HasNoKeys, ShapeOf } from './shape.js';
import type { StandInPath, StandInSegment } from './stand-in.js';

/**
 * The values that fit at a path in generic code. As in a spread, what fits the constraint of `T`
 * fits `T`.
 */
export type GenericValueAt<Node, Path, Called> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? IsDeep<Segment, Called> extends true
    ? IsSearchable<Node, StandInPath<Path, Called>, Called> extends true
      ? ValueThroughDeep<ShapeOf<Node, Called>, StandInPath<Path, Called>>
      : UnknownIfNever<
          DeclaredAt<IsOpen<Node, Called> extends true ? unknown : Node, Rest, Called>,
          Called
        >
    : Rest extends []
      ? FittingChild<AsParent<Node, Called>, Segment, Called>
      : GenericValueAt<GenericStep<Node, Segment, Called>, Rest, Called>
  : Path extends readonly []
    ? Node
    : unknown;

/** Of the places below a type parameter only the nearest is known, if any is. */
type UnknownIfNever<Value, Called> =
  IsAssignable<Value, never, Called> extends true ? unknown : Value;

type FittingChild<Parent, Segment, Called> =
  IsOwnGenericKey<Parent, Segment, Called> extends true
    ? | DeclaredChild<Parent, Segment, Called>
      | UnlessUntyped<FittingConstraint<Parent, Segment, Called>, Called>
    : OrDeclared<
        ValueAtSegments<ShapeOf<Parent, Called>, [StandInSegment<Segment, Called>]>,
        Parent,
        Segment,
        Called
      >;

/** What the constraint of `T` takes at a generic key, if it has that key, as `Record<K, number>` has. */
type FittingConstraint<Parent, Key, Called, Constraint = ConstraintOf<Parent, Called>> =
  IsAssignable<Key, keyof Constraint, Called> extends true
    ? DeclaredChild<Constraint, Key, Called>
    : IsAssignable<[string, Key], [keyof Constraint, PropertyKey], Called> extends true
      ? DeclaredChild<Constraint, string, Called>
      : never;

/** A constraint such as `Record<string, unknown>` says nothing of what fits. */
type UnlessUntyped<Value, Called> =
  IsAssignable<unknown, Value, Called> extends true ? never : Value;

/** What fits the constraint, if that can be told; else the declared type, which fits its own place. */
type OrDeclared<Fitting, Parent, Segment, Called, Shape = ShapeOf<Parent, Called>> = true extends
  | HasNoKeys<Shape>
  | (IsGeneric<Fitting, Called> extends true ? IsOnePlace<Shape, Segment, Called> : false)
  ? DeclaredChild<Parent, Segment, Called> | InGenericConstraint<Parent, Segment, Called>
  : Fitting;

/** The compiler does not look into a constraint that is generic itself, as that of a merge of `T` is. */
type InGenericConstraint<Parent, Segment, Called, Constraint = ConstraintOf<Parent, Called>> =
  IsGeneric<Constraint, Called> extends true ? DeclaredChild<Constraint, Segment, Called> : never;

/** Whether all that a segment may reach is declared as one type. */
type IsOnePlace<Shape, Segment, Called> =
  true extends IsSeveral<Shape, Called>
    ? false
    : true extends IsSelecting<Segment, Called> | IsSeveral<ShapeOf<Segment, Called>, Called>
      ? IsUniform<Shape>
      : true;

type IsUniform<Shape> = Shape extends AnyArray
  ? IsTuple<Shape> extends true
    ? false
    : true
  : Shape extends NotAnObject
    ? true
    : IsWideKey<keyof Shape>;

/** What an updater is given in generic code. It never sees a missing element: that write is refused. */
export type GenericCurrentValueAt<Node, Path, Called> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? IsDeep<Segment, Called> extends true
    ? AsDefined<DeclaredAt<Node, Path, Called>, Called>
    : GenericCurrentValueAt<
        GenericStep<
          IsAssignable<ShapeOf<Node, Called>, AnyArray | null | undefined, Called> extends true
            ? AsParent<Node, Called>
            : Node,
          Segment,
          Called
        >,
        Rest,
        Called
      >
  : Path extends readonly []
    ? Node
    : unknown;

/** The items that fit the list at a path, in generic code. */
export type GenericItemAt<Data, Path, Called> = ItemsFor<
  ShapeOf<GenericCurrentValueAt<Data, Path, Called>, Called>
>;
