import type { IsEqual } from 'type-fest';
import type { DefaultMap } from '../../../src/maps/default-map.js';
import type { OneOf } from '../../../src/path/selectors.js';
import type { IsWideKey } from '../../base/keys.js';
import type { AnyArray, AnyMap, AnySet, Defined, IsTuple, ListLike } from '../../base/kinds.js';
import type { GuardedBy, NarrowedBy } from '../../base/predicates.js';
import type { AnySelector, Each, EveryChildSelector, HasSelector } from '../../base/selectors.js';
import type { KeysMatchedBy, PositionsMatchedBy } from './matched.js';
import type { Edit, LeavesIncompleteParent, PartialIfCreated, Rewrite } from './rewrite.js';

/** A write to children that the type does not tell apart: by selector, index or open key. */
export type RewriteSome<Node, Segment, Rest, Change extends Edit, Missing> = [
  Change['action'],
  LeavesIncompleteParent<Node, Segment, Rest, Change, Missing>,
] extends ['keep', false]
  ? Node
  : Node extends AnyArray
    ? RewriteSomeElements<
        PartialIfCreated<Node, Segment, Missing> & {},
        Segment,
        Rest,
        Change,
        Missing
      >
    : Node extends AnyMap | AnySet
      ? RewriteSomeEntries<Node, Segment, Rest, Change>
      : RewriteSomeMembers<
          PartialIfCreated<Node, Segment, Missing>,
          KeysMatchedBy<Node, Segment>,
          Segment,
          Rest,
          Change,
          Missing
        >;

type RewriteSomeMembers<
  Node,
  Keys,
  Segment,
  Rest,
  Change extends Edit,
  Missing,
> = Node extends unknown
  ? {
      [Name in keyof Node]: [Name & Keys] extends [never]
        ? Node[Name]
        : ChildAfterWrite<
            Node[Name],
            Segment extends OneOf<infer Listed>
              ? true extends IsNamedInOneOf<Name, Listed>
                ? Each
                : Segment
              : Segment,
            Rest,
            Change,
            Missing
          >;
    }
  : never;

/** Whether `oneOf` was given this very key, and not a union or a wide type that may be it. */
type IsNamedInOneOf<Name, Listed extends AnyArray> =
  IsWideKey<Name> extends true
    ? false
    : {
        [Index in keyof Listed]: [Listed[Index]] extends [Name]
          ? number extends Listed['length']
            ? false
            : true
          : false;
      }[number];

type RewriteSomeElements<List, Segment, Rest, Change extends Edit, Missing> = List extends AnyArray
  ? IsTuple<List> extends false
    ? ListLike<List, ChildAfterWrite<List[number], Segment, Rest, Change, Missing>>
    : RewriteSomePositions<List, PositionsMatchedBy<List, Segment>, Segment, Rest, Change, Missing>
  : never;

type RewriteSomePositions<
  List extends AnyArray,
  Position,
  Segment,
  Rest,
  Change extends Edit,
  Missing,
> = [Position] extends [never]
  ? // A selector matches nothing here; a key is one past the end.
    HasSelector<[Segment, ...Extract<Rest, AnyArray>]> extends true
    ? List
    : Change['creates'] extends true
      ? [...List, Rewrite<never, Rest, Change>]
      : [...List, Rewrite<never, Rest, Change>?]
  : {
      [Index in keyof List]: Index extends Position
        ? [Position, Segment, Index] extends [Index, string | number, string]
          ? Rewrite<List[Index], Rest, Change, Missing>
          : ChildAfterWrite<List[Index], Segment, Rest, Change, Missing>
        : List[Index];
    };

type RewriteSomeEntries<Node, Segment, Rest, Change extends Edit> =
  Node extends ReadonlyMap<infer Key, infer Value>
    ? MapWithValue<Node, Key, Value, ChildAfterWrite<Value, Segment, Rest, Change, false>>
    : Node extends ReadonlySet<infer Member>
      ? Node extends Set<unknown>
        ? Set<ChildAfterWrite<Member, Segment, Rest, Change, false>>
        : ReadonlySet<ChildAfterWrite<Member, Segment, Rest, Change, false>>
      : never;

type MapWithValue<Node, Key, Old, New> =
  IsEqual<Old, New> extends true
    ? Node
    : // The copy keeps its factory, which still makes the old type.
      Node extends DefaultMap<Key, Old>
      ? DefaultMap<Key, Old | New>
      : Node extends Map<unknown, unknown>
        ? Map<Key, New>
        : ReadonlyMap<Key, New>;

/** The type of a child that `Segment` may have matched. */
type ChildAfterWrite<
  Child,
  Segment,
  Rest,
  Change extends Edit,
  Missing,
> = Segment extends EveryChildSelector
  ? Rewrite<Defined<Child>, Rest, Change> | Extract<Child, undefined>
  : Segment extends AnySelector
    ? unknown extends GuardedBy<Segment>
      ? OldOrNew<Child, Rewrite<Defined<Child>, Rest, Change>, Rest, Change>
      : ChildAfterGuardedWrite<Child, GuardedBy<Segment>, Rest, Change>
    : OldOrNew<Child, Rewrite<Child, Rest, Change, Missing>, Rest, Change>;

// These two are conditional at the top, or a hover would show their names for their unions.

/** What passes a guard is rewritten, and what fails it stays. */
type ChildAfterGuardedWrite<Child, Passing, Rest, Change extends Edit> = [
  NarrowedBy<Defined<Child>, Passing>,
] extends [never]
  ? Child
  : | Exclude<Child, Passing>
    | Extract<Child, undefined>
    | Rewrite<NarrowedBy<Defined<Child>, Passing>, Rest, Change>;

/** Old or new. The new is left out where the old covers it, unless it gained a member to read. */
export type OldOrNew<Old, New, Rest, Change extends Edit> = [Rest, Change['action']] extends [
  [unknown, ...AnyArray],
  'replace',
]
  ? [Old, New] extends [New, Old]
    ? Old
    : Old | New
  : // An optional member reads as `undefined`, but may not have been able to hold it.
    Old | Exclude<New, Defined<Old>>;
