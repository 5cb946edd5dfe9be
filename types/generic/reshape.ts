import type { IsWideKey } from '../base/keys.js';
import type { AnyArray, Bare, KeysIn, ListLike, MayBeMissing, NotAnObject } from '../base/kinds.js';
import type { Each, EveryChildSelector } from '../base/selectors.js';
import type {
  AtOnce,
  ConstraintOf,
  IsAssignable,
  IsGeneric,
  IsSeveral,
} from '../checker/generic.js';
import type { KnownDig } from '../known/read/dig.js';
import type { Edit, Rewrite } from '../known/write/rewrite.js';
import type { RemovesRequired } from '../known/write/without.js';
import type { DeclaredChild, GenericStep, IsOpen, IsOwnGenericKey, IsSelecting } from './child.js';
import type { AsParent, ShapeOf } from './shape.js';
import type { StandIn, StandInSegment } from './stand-in.js';

/** Generic data after a removal: its own type, unless that required what has gone. */
export type GenericRemove<Data, Path, Called> =
  true extends RemovesRequiredOfGeneric<Data, Path, Called>
    ? Reshaped<Data, Path, { action: 'remove'; value: never; creates: false }, Called>
    : Data;

type RemovesRequiredOfGeneric<Node, Path, Called> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? Rest extends []
    ? true extends
        | IsKeyOfGeneric<AsParent<Node, Called>, Segment, Called>
        | RemovesRequired<StandIn<Node, Bare, Called>, StandInSegment<Segment, Called>>
      ? true
      : false
    : RemovesRequiredOfGeneric<GenericStep<Node, Segment, Called>, Rest, Called>
  : true;

/** Whether a key is one of `T`, and so may be required, unless `T` is a record or all optional. */
type IsKeyOfGeneric<Parent, Key, Called> =
  IsAssignable<
    [
      IsGeneric<Parent, Called>,
      IsOwnGenericKey<Parent, Key, Called>,
      IsAssignable<Bare, Parent, Called>,
    ],
    [true, true, false],
    Called
  > extends true
    ? true
    : false;

/**
 * The type of generic data after a write that changes its type, written as one would by hand: with
 * `&` for a new key, and `Omit` for one that goes or is retyped.
 */
export type Reshaped<Node, Path, Change extends Edit, Called> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? IsAssignable<
      MayBeMissing<ShapeOf<Node, Called>> | IsKnownAhead<Node, Path, Called>,
      true,
      Called
    > extends true
    ? Rewrite<ShapeOf<Node, Called>, Path, Change>
    : | ReshapedParent<AsParent<Node, Called>, Segment, Rest, Change, Called>
      | Extract<ShapeOf<Node, Called>, null | undefined>
  : Path extends readonly []
    ? Change['value'] | (Change extends { existing: true } ? UndefinedIn<Node, Called> : never)
    : unknown;

type ReshapedParent<
  Parent,
  Segment,
  Rest,
  Change extends Edit,
  Called,
  Shape = ShapeOf<Parent, Called>,
> =
  IsOneMember<Parent, Segment, Called> extends true
    ? IsAssignable<Segment, keyof Parent, Called> extends true
      ? WithMember<Parent, Segment, Rest, Change, Called>
      : Parent & Rewrite<Bare, [Segment, ...Extract<Rest, AnyArray>], Change>
    : IsKnownAhead<Parent, [Segment, ...Extract<Rest, AnyArray>], Called> extends true
      ? Rewrite<Shape, [Segment, ...Extract<Rest, AnyArray>], Change>
      : [Rest, Change['action']] extends [[], 'remove']
        ? [Shape] extends [AnyArray]
          ? ListLike<Shape, DeclaredChild<Parent, Each, Called>>
          : Partial<Parent>
        : WithChildren<
            Parent,
            Shape,
            | Reshaped<DeclaredChild<Parent, Segment, Called>, Rest, Change, Called>
            | UndefinedIn<DeclaredChild<Parent, KeysIn<Shape>, Called>, Called>,
            IsAssignable<Segment, EveryChildSelector, Called>
          >;

/** Whether no type parameter lies ahead of a node's constraint, which then tells the rest. */
export type IsKnownAhead<Node, Path, Called> =
  IsGeneric<KnownDig<ShapeOf<Node, Called>, Path> | ConstraintOf<Node, Called>, Called> extends true
    ? false
    : true;

/** Whether a node's constraint tells what `deep` may find in it. */
export type IsSearchable<Node, Path, Called> =
  IsOpen<Node, Called> extends true ? false : IsKnownAhead<Node, Path, Called>;

type UndefinedIn<Node, Called> = Extract<ShapeOf<Node, Called>, undefined>;

/** Whether a segment names one member of one object type, and not an entry of a record. */
type IsOneMember<Parent, Segment, Called, Shape = ShapeOf<Parent, Called>> =
  IsAssignable<Extract<Shape, NotAnObject>, never, Called> extends false
    ? false
    : IsOwnGenericKey<Parent, Segment, Called> extends true
      ? true
      : true extends
            | IsSelecting<Segment, Called>
            | IsWideKey<ShapeOf<Segment, Called> | keyof Shape>
            | IsSeveral<ShapeOf<Segment, Called>, Called>
            | IsSeveral<Shape, Called>
        ? false
        : true;

type WithMember<Parent, Segment, Rest, Change extends Edit, Called> = [Called, [Segment]] extends [
  unknown,
  AtOnce<infer Key extends keyof Parent>,
]
  ? [Rest, Change['action']] extends [[], 'remove']
    ? Omit<Parent, Key>
    : Omit<Parent, Key> &
        OneMember<
          Key,
          Reshaped<DeclaredChild<Parent, Segment, Called>, Rest, Change, Called>,
          [Rest, Change['creates']] extends [[], true]
            ? false
            : IsAssignable<
                Bare,
                Pick<ShapeOf<Parent, Called>, ShapeOf<Key, Called> & keyof ShapeOf<Parent, Called>>,
                Called
              >
        >
  : never;

type OneMember<Key extends PropertyKey, Value, IsOptional> = IsOptional extends true
  ? { [Name in Key]?: Value }
  : { [Name in Key]: Value };

/** A container in which some children, or with `IsAll` every one, have become `New`. */
export type WithChildren<Parent, Shape, New, IsAll> = [Shape] extends [AnyArray]
  ? ListLike<Shape, OrOld<New, Shape[number], IsAll>>
  : [Shape] extends [ReadonlyMap<infer Key, infer Old>]
    ? [Shape] extends [Map<unknown, unknown>]
      ? Map<Key, OrOld<New, Old, IsAll>>
      : ReadonlyMap<Key, OrOld<New, Old, IsAll>>
    : [Shape] extends [ReadonlySet<infer Old>]
      ? [Shape] extends [Set<unknown>]
        ? Set<OrOld<New, Old, IsAll>>
        : ReadonlySet<OrOld<New, Old, IsAll>>
      : { [Name in keyof Parent]: OrOld<New, Parent[Name], IsAll> };

type OrOld<New, Old, IsAll> = IsAll extends true ? New : New | Old;
