import type { IsUnion } from 'type-fest';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { AnyArray, NotAnObject } from '../containers/kinds.js';
import type { ItemsFor, ValueAtSegments } from '../write/value-at.js';
import type { DeclaredChild, GenericStep, IsOwnGenericKey, IsSelecting } from './child.js';
import type { AsParent, ShapeOf } from './shape.js';
import type { StandInSegment } from './stand-in.js';

/**
 * The values that fit at a path in generic code. As in a spread, what fits the constraint of `T`
 * fits `T`.
 */
export type GenericValueAt<Node, Path, Called> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? Rest extends []
    ? FittingChild<AsParent<Node, Called>, Segment, Called>
    : GenericValueAt<GenericStep<Node, Segment, Called>, Rest, Called>
  : Path extends readonly []
    ? Node
    : unknown;

type FittingChild<Parent, Segment, Called> =
  IsOwnGenericKey<Parent, Segment, Called> extends true
    ? DeclaredChild<Parent, Segment, Called>
    : OrDeclared<
        ValueAtSegments<ShapeOf<Parent, Called>, [StandInSegment<Segment, Called>]>,
        Parent,
        Segment,
        Called
      >;

/** What fits the constraint, or else the declared type, which always fits its own place. */
type OrDeclared<
  Fitting,
  Parent,
  Segment,
  Called,
  Declared = DeclaredChild<Parent, Segment, Called>,
> =
  IsGeneric<Fitting, Called> extends true
    ? IsOnePlace<Parent, Segment, Called> extends true
      ? Declared
      : Fitting
    : IsAssignable<keyof ShapeOf<Parent, Called>, never, Called> extends true
      ? Declared
      : IsAssignable<
            [IsGeneric<Declared, Called>, IsAssignable<Declared, Fitting, Called>],
            [true, false],
            Called
          > extends true
        ? IsOnePlace<Parent, Segment, Called> extends true
          ? Declared | Fitting
          : Fitting
        : Fitting;

/** A selector over the members of an object, or a union of keys, may reach places of several types. */
type IsOnePlace<Parent, Segment, Called> =
  IsAssignable<ShapeOf<Parent, Called>, NotAnObject, Called> extends true
    ? true
    : string extends keyof ShapeOf<Parent, Called>
      ? true
      : IsSelecting<Segment, Called> extends true
        ? false
        : IsUnion<ShapeOf<Segment, Called>> extends true
          ? false
          : true;

/** What an updater is given in generic code. It never sees a missing element: that write is refused. */
export type GenericCurrent<Node, Path, Called> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? GenericCurrent<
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
  ShapeOf<GenericCurrent<Data, Path, Called>, Called>
>;
