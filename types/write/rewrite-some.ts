import type { IsEqual } from 'type-fest';
import type { DefaultMap } from '../../src/maps/default-map.js';
import type { OneOf } from '../../src/path/selectors.js';
import type { AnyArray, AnyMap, AnySet, Defined, IsTuple } from '../containers/kinds.js';
import type { IsWideKey } from '../path/keys.js';
import type { AnySelector, Each, GuardedBy, HasSelector, Narrow } from '../path/selectors.js';
import type { Breaks } from './alters.js';
import type { KeysNamed, PositionIn } from './named.js';
import type { Created, Edit, Rewrite } from './rewrite.js';

/** A write to children that the type does not tell apart: by selector, index or open key. */
export type IntoSome<Node, Segment, Rest, Change extends Edit, Missing> = [
  Change['action'],
  Breaks<Node | (Missing extends true ? undefined : never), [Segment, ...Extract<Rest, AnyArray>]>,
] extends ['keep', false]
  ? Node
  : Node extends AnyArray
    ? IntoList<Created<Node, Segment, Missing> & {}, Segment, Rest, Change, Missing>
    : Node extends AnyMap | AnySet
      ? IntoEntries<Node, Segment, Rest, Change>
      : IntoMembers<
          Created<Node, Segment, Missing>,
          KeysNamed<Node, Segment>,
          Segment,
          Rest,
          Change,
          Missing
        >;

type IntoMembers<Node, Keys, Segment, Rest, Change extends Edit, Missing> = Node extends unknown
  ? {
      [Name in keyof Node]: [Name & Keys] extends [never]
        ? Node[Name]
        : Changed<
            Node[Name],
            Segment extends OneOf<infer Listed>
              ? true extends IsListed<Name, Listed>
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
type IsListed<Name, Listed extends AnyArray> =
  IsWideKey<Name> extends true
    ? false
    : {
        [Index in keyof Listed]: [Listed[Index]] extends [Name]
          ? number extends Listed['length']
            ? false
            : true
          : false;
      }[number];

type IntoList<List, Segment, Rest, Change extends Edit, Missing> = List extends AnyArray
  ? IsTuple<List> extends false
    ? List extends unknown[]
      ? Changed<List[number], Segment, Rest, Change, Missing>[]
      : readonly Changed<List[number], Segment, Rest, Change, Missing>[]
    : IntoTuple<List, PositionIn<List, Segment>, Segment, Rest, Change, Missing>
  : never;

type IntoTuple<List extends AnyArray, Position, Segment, Rest, Change extends Edit, Missing> = [
  Position,
] extends [never]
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
          : Changed<List[Index], Segment, Rest, Change, Missing>
        : List[Index];
    };

type IntoEntries<Node, Segment, Rest, Change extends Edit> =
  Node extends ReadonlyMap<infer Key, infer Value>
    ? MapOf<Node, Key, Value, Changed<Value, Segment, Rest, Change, false>>
    : Node extends ReadonlySet<infer Member>
      ? Node extends Set<unknown>
        ? Set<Changed<Member, Segment, Rest, Change, false>>
        : ReadonlySet<Changed<Member, Segment, Rest, Change, false>>
      : never;

type MapOf<Node, Key, Old, New> =
  IsEqual<Old, New> extends true
    ? Node
    : // The copy keeps its factory, which still makes the old type.
      Node extends DefaultMap<Key, Old>
      ? DefaultMap<Key, Old | New>
      : Node extends Map<unknown, unknown>
        ? Map<Key, New>
        : ReadonlyMap<Key, New>;

/** The type of a child that `Segment` may have matched. */
type Changed<Child, Segment, Rest, Change extends Edit, Missing> = Segment extends Each
  ? Rewrite<Defined<Child>, Rest, Change> | Extract<Child, undefined>
  : Segment extends AnySelector
    ? unknown extends GuardedBy<Segment>
      ? OldOrNew<Child, Rewrite<Defined<Child>, Rest, Change>, Rest, Change>
      : Guarded<Child, GuardedBy<Segment>, Rest, Change>
    : OldOrNew<Child, Rewrite<Child, Rest, Change, Missing>, Rest, Change>;

// These two are conditional at the top, or a hover would show their names for their unions.

/** What passes a guard is rewritten, and what fails it stays. */
type Guarded<Child, Passing, Rest, Change extends Edit> = [
  Narrow<Defined<Child>, Passing>,
] extends [never]
  ? Child
  : | Exclude<Child, Passing>
    | Extract<Child, undefined>
    | Rewrite<Narrow<Defined<Child>, Passing>, Rest, Change>;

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
