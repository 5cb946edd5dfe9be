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
import type { NotInferred } from '../checker/inference.js';
import type { IsNamedKey, SureToHave } from '../path/keys.js';
import type { Anything } from '../path/offers.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { GuardedBy, Related } from '../path/selectors.js';
import type { AsRead, HasUnread, IsAllUnread } from '../signatures/unread.js';
import type { Dig } from '../read/dig.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { Way } from './lookup.js';
import type { KeysNamed, PositionIn } from './named.js';

/**
 * The type of the values that {@link set} accepts at a path: those that fit every place that the
 * path may reach. It differs from {@link Dig} in that a key which may miss adds no `undefined`.
 *
 * @example
 * ```ts
 * const price: ValueAt<{ items: { price: number }[] }, 'items[0].price'> = 5;
 * ```
 */
export type ValueAt<Data, Path extends string | readonly unknown[]> =
  HasUnread<Path> extends true
    ? Anything | NotInferred<Hint<Data, Path>>
    : FitsAll<Places<Data, SegmentsOf<Path>>>;

/** The type of the items that can be added to the list at a path. */
export type ItemAt<Data, Path> =
  HasUnread<Path> extends true
    ? Anything | NotInferred<ValuesIn<Hint<Data, Path>>>
    : FitsAll<ItemPlaces<Current<Data, SegmentsOf<Path>>>>;

/** While predicates are unread any value passes; this is what completes it and keeps its literals. */
type Hint<Data, Path> =
  IsAllUnread<Path> extends true
    ? ValuesIn<Data | ValuesIn<Data>>
    : Dig<Data, Extract<{ [Index in keyof Path]: AsRead<Path[Index]> }, AnyArray>>;

/** What an updater is given. It never sees a missing element: that write is refused. */
export type Current<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Current<Way<[Node] extends [AnyArray | null | undefined] ? Present<Node> : Node, Segment>, Rest>
  : Path extends readonly []
    ? Node
    : unknown;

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
