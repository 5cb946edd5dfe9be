import type { AnyMap, AnySet, Bare, MayBeMissing } from '../base/kinds.js';
import type { AnyOneOf, Deep, KeysOfOneOf } from '../base/selectors.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Child } from '../known/read/child.js';
import type { KeyTaken } from '../known/read/keys-along.js';
import type {
  DeclaredChild,
  GenericStep,
  IsOwnGenericKey,
  IsSelecting,
  KeysOfChildren,
} from './child.js';
import type { AsParent, ShapeOf } from './shape.js';
import type { StandIn } from './stand-in.js';

/** What a read gives in generic code: what `?.` and indexing would. */
export type GenericDig<Data, Path, Called> =
  true extends MayMiss<Data, Path, Called>
    ? DeclaredAt<Data, Path, Called> | undefined
    : DeclaredAt<Data, Path, Called>;

/** The type that is declared at the end of a path, whether or not the way to it is there. */
export type DeclaredAt<Node, Path, Called> = Path extends readonly [infer Segment, ...infer Rest]
  ? DeclaredAt<DeclaredChild<AsParent<Node, Called>, Segment, Called>, Rest, Called>
  : Path extends readonly []
    ? Node
    : unknown;

/** Whether a read may find nothing although the declared type has no `undefined`. */
export type MayMiss<Node, Path, Called> = Path extends readonly [infer Segment, ...infer Rest]
  ? true extends
      | MayBeMissing<ShapeOf<Node, Called>>
      | IsSelecting<Segment, Called>
      | MayLackKey<AsParent<Node, Called>, Segment, Called>
    ? true
    : MayMiss<GenericStep<Node, Segment, Called>, Rest, Called>
  : false;

type MayLackKey<Parent, Key, Called> =
  IsOwnGenericKey<Parent, Key, Called> extends true
    ? IsAssignable<ShapeOf<Parent, Called>, AnyMap | AnySet, Called> extends true
      ? true
      : false
    : IsAssignable<
          [
            HasUndefined<Child<StandIn<Parent, Bare, Called>, ShapeOf<Key, Called>>>,
            HasUndefined<ShapeOf<DeclaredChild<Parent, Key, Called>, Called>>,
          ],
          [true, false],
          Called
        > extends true
      ? true
      : false;

type HasUndefined<Value> =
  IsUntyped<Value> extends true ? true : [Extract<Value, undefined>] extends [never] ? false : true;

/** The concrete keys that a path takes to one of its matches, in generic code. */
export type GenericKeysAlong<
  Node,
  Path,
  Called,
  Done extends unknown[] = [],
> = Path extends readonly [infer Segment, ...infer Rest]
  ? GenericKeysAlong<
      GenericStep<Node, Segment, Called>,
      Rest,
      Called,
      IsAssignable<ShapeOf<Segment, Called>, Deep, Called> extends true
        ? [...Done, ...unknown[]]
        : [...Done, GenericKeyTaken<AsParent<Node, Called>, Segment, Called>]
    >
  : Path extends readonly []
    ? Done
    : [...Done, ...unknown[]];

type GenericKeyTaken<Parent, Segment, Called> =
  IsGeneric<Segment, Called> extends true
    ? IsOwnGenericKey<Parent, Segment, Called> extends true
      ? Segment
      : GenericKeyTaken<Parent, ShapeOf<Segment, Called>, Called>
    : Segment extends AnyOneOf
      ? GenericKeyTaken<Parent, KeysOfOneOf<Segment>, Called>
      : IsSelecting<Segment, Called> extends true
        ? KeysOfChildren<Parent, Called>
        : KeyTaken<StandIn<Parent, Bare, Called>, Segment>;
