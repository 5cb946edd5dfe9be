import type { AnyArray, Bare, MayBeMissing, NotAnObject } from '../base/kinds.js';
import type { AnyValue } from '../base/offers.js';
import type { AnyPredicate } from '../base/predicates.js';
import type { OrProblem, Problem } from '../base/problem.js';
import type { AnyOneOf, Deep, Each, KeysOfOneOf, UniversalSelector } from '../base/selectors.js';
import type { IsUntyped } from '../base/untyped.js';
import type { ConstraintOf, IsAssignable, IsGeneric, IsIdentical } from '../checker/generic.js';
import type { ReadSlot } from '../known/path/read-slots.js';
import type {
  CreatesBefore,
  KeyedInPlace,
  MissingParentReason,
  ProblemAt,
  ReadonlyPlace,
  RequiredMember,
  WriteUse,
} from '../known/path/refusals.js';
import type { DeepSlots, WriteSlot } from '../known/path/write-slots.js';
import type { NeedsOtherKeys } from '../known/write/type-changes.js';
import type { RemovesRequired } from '../known/write/without.js';
import type { GenericStep, IsDeep, IsOwnGenericKey } from './child.js';
import type { GenericPredicateLike, GenericPredicateOn } from './predicates.js';
import type { IsKnownAhead, IsSearchable } from './reshape.js';
import type { AsParent, HasNoKeys, ShapeOf } from './shape.js';
import type { StandIn, StandInFor, StandInPath, StandInSegment } from './stand-in.js';
import type { IsMarked } from './unchecked.js';
import type { IsUnread } from './unread.js';

export type IsRightGeneric<Data, Path, Use, Called> = IsAssignable<
  Path,
  Readonly<GenericSlots<Data, Path, Use, Called>>,
  Called
>;

/** What each position of a path may hold in generic code, by the constraints. */
export type GenericSlots<
  Node,
  Path,
  Use,
  Called,
  Done extends unknown[] = [],
> = Path extends readonly [infer Segment, ...infer Rest]
  ? IsAssignable<[IsDeep<Segment, Called>, Use], [true, WriteUse], Called> extends true
    ? IsSearchable<Node, Path, Called> extends true
      ? DeepSlots<ShapeOf<Node, Called>, Path, Use, Done>
      : GenericSlots<Node, Path, 'read', Called, Done>
    : GenericSlots<
        GenericStep<Node, Segment, Called>,
        Rest,
        // An unread predicate may turn out to be a guard, so the keys of any member pass for now.
        IsUnread<Segment, Called> extends true ? 'read' : Use,
        Called,
        [
          ...Done,
          GenericSlot<
            Node,
            Segment,
            Around<Use, StandInPath<Done, Called>, StandInPath<Rest, Called>>,
            Called
          >,
        ]
      >
  : [...Done, ...AnyValue[]];

/** What a path is for, and its segments before and after the one that is checked. */
type Around<Use = unknown, Before = unknown, After = AnyArray> = {
  use: Use;
  before: Before;
  after: Extract<After, AnyArray>;
};

type KnownSlot<Node, Segment, Here extends Around> = Here['use'] extends 'read'
  ? ReadSlot<Node, Segment>
  : WriteSlot<Node, Segment, Here['after'], Here['use'], Here['before']>;

type GenericSlot<Node, Segment, Here extends Around, Called, Parent = AsParent<Node, Called>> =
  IsUntyped<ShapeOf<Node, Called>> extends true
    ? KnownSlot<ShapeOf<Node, Called>, ShapeOf<Segment, Called>, Here>
    : IsUnread<Segment, Called> extends true
      ? | Exclude<ReadSlot<StandIn<Node, Bare, Called>, unknown>, AnyPredicate>
        | GenericPredicateOn<Parent, Called>
      : IsAssignable<Segment, AnyPredicate, Called> extends true
        ? IfFits<
            Each,
            SlotByShape<Node, Each, Here, Called>,
            GenericPredicateLike<Segment, Parent, Called>,
            Called
          >
        : IsMarked<Segment, Called> extends true
          ? Segment
          : SlotByShape<Node, Segment, Here, Called>;

type SlotByShape<Node, Segment, Here extends Around, Called, Parent = AsParent<Node, Called>> =
  IsOwnGenericKey<Parent, KeyOrChosen<Segment, Called>, Called> extends true
    ? SlotOfOwnKey<Node, Segment, Here, Called>
    : IsGeneric<ConstraintOf<Parent, Called>, Called> extends true
      ? SlotWithoutConstraint<Node, Segment, Here, Called>
      : IsOpenToEach<Parent, Segment, Called> extends true
        ? Segment
        : IfFits<
            StandInSegment<Segment, Called>,
            KnownSlot<StandInFor<Node, Segment, Called>, StandInSegment<Segment, Called>, Here>,
            UnlessIncomplete<Node, Segment, Here, Called>,
            Called
          >;

/** In place, a generic key is refused if the data is readonly, or if it may remove a required member. */
type SlotOfOwnKey<
  Node,
  Segment,
  Here extends Around,
  Called,
  Shape = ShapeOf<AsParent<Node, Called>, Called>,
  Keys = ShapeOf<Segment, Called> & keyof Shape,
> = [Here['use'], Here['after'], Extract<Shape, NotAnObject>] extends [KeyedInPlace, [], never]
  ? IsIdentical<IsReadonlyMember<Shape, Keys, Called>, true, Called> extends true
    ? Problem<ReadonlyPlace>
    : IsAssignable<
          ['removeInPlace', true],
          [Here['use'], RemovesRequired<StandIn<Node, Bare, Called>, Keys>],
          Called
        > extends true
      ? Problem<RequiredMember>
      : UnlessIncomplete<Node, Segment, Here, Called>
  : UnlessIncomplete<Node, Segment, Here, Called>;

type IfFits<Segment, Slot, Then, Called> =
  IsAssignable<Segment, Slot, Called> extends true ? Then : Slot;

type KeyOrChosen<Segment, Called> =
  IsGeneric<Segment, Called> extends true
    ? Segment
    : Segment extends AnyOneOf
      ? KeysOfOneOf<Segment>
      : Segment;

/** Nothing is known of the members of `T extends object`, but there may be some. */
type IsOpenToEach<Parent, Segment, Called> = IsAssignable<
  [Segment, IsGeneric<Parent, Called>, ShapeOf<Parent, Called>, HasNoKeys<ShapeOf<Parent, Called>>],
  [ChildSelector, true, object, true],
  Called
>;

/** For a parent such as `Partial<T>`, or a `T` with no constraint: only `keyof` tells its keys. */
type SlotWithoutConstraint<
  Node,
  Segment,
  Here extends Around,
  Called,
  Parent = AsParent<Node, Called>,
> =
  IsAssignable<
    KeyOrChosen<Segment, Called>,
    | keyof Parent
    | ChildSelector
    | (Here['use'] extends 'put' ? string | symbol : Here['use'] extends 'read' ? Deep : never),
    Called
  > extends true
    ? IsAssignable<
        [Here['use'], Here['after'], IsReadonlyMember<ShapeOf<Parent, Called>, Segment, Called>],
        [KeyedInPlace, [], true],
        Called
      > extends true
      ? Problem<ReadonlyPlace>
      : UnlessIncomplete<Node, Segment, Here, Called>
    : OrProblem<
        keyof ShapeOf<Parent, Called>,
        'This type parameter has no known keys: give it a constraint'
      >;

type IsReadonlyMember<Shape, Key, Called> = Key extends keyof Shape
  ? IsIdentical<Pick<Shape, Key>, Readonly<Pick<Shape, Key>>, Called>
  : false;

/** No type says "`T`, but with an incomplete parent", so a write that may create one is refused. */
type UnlessIncomplete<Node, Segment, Here extends Around, Called> = Here['use'] extends 'read'
  ? Segment
  : IsAssignable<
        | MayBeMissing<ShapeOf<Node, Called>>
        | CreatesBefore<[StandInSegment<Segment, Called>, ...Here['after']], Here['use']>
        | NeedsMore<AsParent<Node, Called>, Segment, Called>
        // `put` keeps no type, so it can spell the parent out, unless that is generic.
        | (Here['use'] extends 'put'
            ? IsKnownAhead<Node, [Segment, ...Here['after']], Called> extends true
              ? false
              : true
            : true),
        true,
        Called
      > extends true
    ? ProblemAt<MissingParentReason<Here['use']>, Here['before']>
    : Segment;

/** Whether a new container that holds only `Key` would fall short of `Parent`. */
type NeedsMore<Parent, Key, Called> = true extends
  IsGeneric<ConstraintOf<Parent, Called>, Called> | IsOwnGenericKey<Parent, Key, Called>
  ? IsAssignable<Bare, Parent, Called> extends true
    ? false
    : true
  : true extends NeedsOtherKeys<StandIn<Parent, Bare, Called>, StandInSegment<Key, Called>>
    ? true
    : false;

/** The selectors that need to know nothing of a parent but that it has children. */
type ChildSelector = Exclude<UniversalSelector, Deep>;
