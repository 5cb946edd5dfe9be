import type { Unchecked } from '../../../src/path/unchecked.js';
import type { IsNamedKey, SureToHave } from '../../base/keys.js';
import type {
  AnyArray,
  AnySet,
  Defined,
  IsTuple,
  Leaf,
  NotAnObject,
  ValuesIn,
} from '../../base/kinds.js';
import type { SegmentsOf } from '../../base/parse-path.js';
import type { GuardedBy, OverlapOf } from '../../base/predicates.js';
import type { OrProblem } from '../../base/problem.js';
import type { HasDeep } from '../../base/search.js';
import type { Deep, Each } from '../../base/selectors.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { KnownDig } from '../read/dig.js';
import type { HoldersAt, LastOf, TypedMatches } from './holders.js';
import type { KeysMatchedBy, PositionsMatchedBy } from './matched.js';
import type { WriteSteps } from './step.js';

/** The values that fit at a path, on known types. */
export type KnownValueAt<Data, Path> =
  HasDeep<Path> extends true
    ? ValueThroughDeep<Data, Path>
    : ValueAtSegments<Data, SegmentsOf<Path>>;

/** The items that can be added to the list at a path. */
export type KnownItemAt<Data, Path> =
  HasDeep<Path> extends true
    ? ItemsFor<TypedMatches<HoldersAt<Data, Path>, LastOf<Path>>>
    : ItemsFor<CurrentValueAt<Data, SegmentsOf<Path>>>;

/** The values that fit every place that a path with `deep` may find. */
export type ValueThroughDeep<Data, Path> = OrProblem<
  AcceptedByAll<AcceptorsThroughDeep<Data, Path>>,
  'No value fits all these places: use put'
>;

type AcceptorsThroughDeep<Data, Path> = Path extends readonly [...infer Start, Deep]
  ? // At the end, `deep` matches the value before it and every child below that.
    AcceptorsThroughDeep<Data, Start> | AcceptorsIn<HoldersAt<Data, [...Path, Each]>, Each>
  : Path extends readonly []
    ? Accepting<Data>
    : AcceptorsIn<HoldersAt<Data, Path>, LastOf<Path>>;

export type ValueAtSegments<Data, Path> = AcceptedByAll<
  Path extends readonly [...infer Way, infer Last]
    ? [Last] extends [Unchecked]
      ? Accepting<unknown>
      : AcceptorsIn<WriteSteps<Data, Way>, Last>
    : Accepting<Path extends readonly [] ? Data : unknown>
>;

/** The items that fit every list of a union. */
export type ItemsFor<List> = AcceptedByAll<ItemAcceptors<List>>;

/** What an updater is given. It never sees a missing element: that write is refused. */
export type CurrentValueAt<Node, Path> =
  HasDeep<Path> extends true ? Defined<KnownDig<Node, Path>> : WriteSteps<Node, Path>;

/** A place is a function that takes its type, so that inferring from several intersects them. */
type Accepting<Value> = (value: Value) => void;

type AcceptedByAll<All> = [All] extends [Accepting<infer Value>] ? Value : never;

type AcceptorsIn<Node, Segment> = Node extends Leaf
  ? never
  : IsUntyped<Node> extends true
    ? Accepting<Node>
    : Node extends NotAnObject
      ? AcceptorsInCollection<Node, Segment>
      : AcceptorsInObject<Node, KeysMatchedBy<Node, Segment>, GuardedBy<Segment>>;

type AcceptorsInCollection<Node, Segment> = Node extends AnyArray
  ? IsTuple<Node> extends true
    ? AcceptorsInTuple<Node, PositionsMatchedBy<Node, Segment>>
    : Accepting<Node[number]>
  : Node extends ReadonlyMap<unknown, infer Value>
    ? Accepting<Value>
    : Accepting<ValuesIn<Node>>;

type AcceptorsInTuple<List extends AnyArray, Position> = {
  [Index in keyof List]-?: Index extends Position ? Accepting<StorableAt<List, Index>> : never;
}[number];

type AcceptorsInObject<Node, Key, Guarded> = Key extends keyof Node
  ? unknown extends Guarded
    ? Accepting<StorableAt<Node, Key>>
    : // A member that a guard rules out is not written.
      [OverlapOf<Node[Key], Guarded>] extends [never]
      ? never
      : Accepting<StorableAt<Node, Key>>
  : never;

/** Under `exactOptionalPropertyTypes`, an optional member reads as `undefined` but cannot hold it. */
type StorableAt<Node, Key extends keyof Node> =
  Node extends SureToHave<Key>
    ? Node[Key]
    : IsNamedKey<Node, Key> extends false
      ? Node[Key]
      : Record<Key, undefined> extends Pick<Node, Key>
        ? Node[Key]
        : Defined<Node[Key]>;

type ItemAcceptors<List> =
  IsUntyped<List> extends true
    ? Accepting<List>
    : List extends null | undefined
      ? never
      : List extends (AnyArray | AnySet) & Iterable<infer Item>
        ? Accepting<Item>
        : Accepting<never>;
