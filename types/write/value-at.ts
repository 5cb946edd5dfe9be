import type { NotInferred } from '../checker/inference.js';
import type { IsUntyped } from '../checker/untyped.js';
import type {
  AnyArray,
  AnySet,
  Defined,
  IsTuple,
  Leaf,
  NotAnObject,
  Present,
  ValuesIn,
} from '../containers/kinds.js';
import type { IsNamedKey, SureToHave } from '../path/keys.js';
import type { Anything } from '../path/offers.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { GuardedBy, Related } from '../path/selectors.js';
import type { AsRead, HasUnread, IsAllUnread } from '../path/unread.js';
import type { KnownDig } from '../read/dig.js';
import type { Way } from './lookup.js';
import type { KeysNamed, PositionIn } from './named.js';

/** The values that fit at a path, on known types. */
export type KnownValueAt<Data, Path> =
  HasUnread<Path> extends true
    ? IsAllUnread<Path> extends true
      ? ValueIn<Data>
      : Anything | NotInferred<Hint<Data, Path>>
    : ValueAtSegments<Data, SegmentsOf<Path>>;

export type ValueAtSegments<Data, Path> = FitsAll<Places<Data, Path>>;

/** The type of the items that can be added to the list at a path. */
export type KnownItemAt<Data, Path> =
  HasUnread<Path> extends true
    ? IsAllUnread<Path> extends true
      ? ValueIn<ValuesIn<Data>>
      : Anything | NotInferred<ValuesIn<Hint<Data, Path>>>
    : ItemsFor<Current<Data, SegmentsOf<Path>>>;

/** The items that fit every list of a union. */
export type ItemsFor<List> = FitsAll<ItemPlaces<List>>;

/** While predicates are unread any value passes; this is what completes it and keeps its literals. */
type Hint<Data, Path> = KnownDig<Data, { [Index in keyof Path]: AsRead<Path[Index]> }>;

/** The same before any of the path is known. Signature help shows this name. */
type ValueIn<Data> = Anything | NotInferred<ValuesIn<Data | ValuesIn<Data>>>;

/** What an updater is given. It never sees a missing element: that write is refused. */
export type Current<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Current<Way<PresentIfList<Node>, Segment>, Rest>
  : Path extends readonly []
    ? Node
    : unknown;

type PresentIfList<Node> = [Node] extends [AnyArray | null | undefined] ? Present<Node> : Node;

/** A place is a function that takes its type, so that inferring from several intersects them. */
type Place<Value> = (value: Value) => void;

type FitsAll<All> = [All] extends [Place<infer Value>] ? Value : never;

type Places<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Rest extends []
    ? PlacesIn<Node, Segment>
    : Places<Way<Node, Segment>, Rest>
  : Place<Path extends readonly [] ? Node : unknown>;

type PlacesIn<Node, Segment> = Node extends Leaf
  ? never
  : IsUntyped<Node> extends true
    ? Place<Node>
    : Node extends NotAnObject
      ? ItemPlacesAt<Node, Segment>
      : MemberPlaces<Node, KeysNamed<Node, Segment>, GuardedBy<Segment>>;

type ItemPlacesAt<Node, Segment> = Node extends AnyArray
  ? IsTuple<Node> extends true
    ? TuplePlaces<Node, PositionIn<Node, Segment>>
    : Place<Node[number]>
  : Node extends ReadonlyMap<unknown, infer Value>
    ? Place<Value>
    : Place<ValuesIn<Node>>;

type TuplePlaces<List extends AnyArray, Position> = {
  [Index in keyof List]-?: Index extends Position ? Place<List[Index]> : never;
}[number];

type MemberPlaces<Node, Key, Guarded> = Key extends keyof Node
  ? unknown extends Guarded
    ? Place<Storable<Node, Key>>
    : // A member that a guard rules out is not written.
      [Related<Node[Key], Guarded>] extends [never]
      ? never
      : Place<Storable<Node, Key>>
  : never;

/** Under `exactOptionalPropertyTypes`, an optional member reads as `undefined` but cannot hold it. */
type Storable<Node, Key extends keyof Node> =
  Node extends SureToHave<Key>
    ? Node[Key]
    : IsNamedKey<Node, Key> extends false
      ? Node[Key]
      : Record<Key, undefined> extends Pick<Node, Key>
        ? Node[Key]
        : Defined<Node[Key]>;

type ItemPlaces<List> =
  IsUntyped<List> extends true
    ? Place<List>
    : List extends null | undefined
      ? never
      : List extends (AnyArray | AnySet) & Iterable<infer Item>
        ? Place<Item>
        : Place<never>;
