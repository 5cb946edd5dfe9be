import type { OneOf } from '../../src/path/selectors.js';
import type { DefaultMap } from '../../src/maps/default-map.js';
import type {
  AnyArray,
  AnyMap,
  AnySet,
  Defined,
  Leaf,
  MayBeMissing,
  NotAnObject,
  Present,
} from '../containers.js';
import type { ArrayIndex, ElementAt, IsNamedKey, IsWideKey, ObjectKey } from '../path/keys.js';
import type {
  AnyOneOf,
  AnySelector,
  Chosen,
  Each,
  GuardedBy,
  HasSelector,
  Narrow,
} from '../path/selectors.js';
import type { Breaks, Lacks } from './alters.js';
import type { KeysNamed } from './objection.js';
import type { Without } from './remove.js';

/** What a write does at the end of its path. */
export interface Edit {
  /** `keep` the declared type, since the value fits; `replace` it by `value`; or `remove` the key. */
  action: 'keep' | 'replace' | 'remove';
  value: unknown;
  /** False if the value may be `undefined`, which creates nothing. */
  creates: boolean;
}

/**
 * The type of `Node` after a write. `Missing` says that a parent of it may have to be created.
 * The mapped types are lazy, so a level costs nothing until it is looked at.
 */
export type Rewrite<Node, Path, Change extends Edit, Missing = false> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? unknown extends Node
    ? Node
    : // Nothing is created on the way to a selector, or by a removal.
      true extends HasSelector<Path> | (Change['action'] extends 'remove' ? true : false)
      ? Into<Node, Segment, Rest, Change, false>
      : | (Change['creates'] extends true ? never : Extract<Node, null | undefined>)
        | ([Present<Node>] extends [never]
            ? // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the type with no keys
              Into<Segment extends number ? never[] : {}, Segment, Rest, Change, false>
            : Into<
                Present<Node>,
                Segment,
                Rest,
                Change,
                Missing extends true ? true : MayBeMissing<Node>
              >)
  : Path extends readonly []
    ? Change['action'] extends 'replace'
      ? Change['value']
      : Change['creates'] extends true
        ? Defined<Node>
        : Node
    : // The rest of the path is known only at run time.
      unknown;

/** One member of a union, and one key of a union of keys. */
type Into<Node, Segment, Rest, Change extends Edit, Missing> = Node extends Leaf
  ? Node
  : Segment extends unknown
    ? [Rest, Change['action']] extends [[], 'remove']
      ? Without<Node, Segment>
      : Node extends NotAnObject
        ? IntoSome<Node, Segment, Rest, Change, Missing>
        : Segment extends AnySelector
          ? IntoSome<Node, Segment, Rest, Change, Missing>
          : [ObjectKey<Node, Segment>] extends [never]
            ? WithNewKey<Created<Node, Segment, Missing>, Segment & PropertyKey, Rest, Change>
            : IsNamedKey<Node, ObjectKey<Node, Segment>> extends true
              ? WithKey<Node, ObjectKey<Node, Segment>, Rest, Change, Missing>
              : IntoSome<Node, Segment, Rest, Change, Missing>
    : never;

/** A container that may have been created has none of its other members. */
type Created<Node, Key, Missing> = Missing extends true
  ? true extends Lacks<Node, Key>
    ? Partial<Node>
    : Node
  : Node;

// In these two, a mapped type over an intersection keeps the order and modifiers of `Node`, and a
// member is optional or readonly only if it is so on both sides. The conditional drops the alias,
// so that a hover shows the members.

type WithKey<
  Node,
  Key extends keyof Node,
  Rest,
  Change extends Edit,
  Missing,
> = Node extends unknown
  ? {
      [
        Name in keyof ((Missing extends true ? Partial<Node> : Node) &
          Readonly<Holder<Key, Change>>)
      ]: Name extends Key ? Rewrite<Node[Key], Rest, Change, Missing> : Node[Name & keyof Node];
    }
  : never;

type WithNewKey<Node, Key extends PropertyKey, Rest, Change extends Edit> = Node extends unknown
  ? {
      [Name in keyof (Node & Holder<Key, Change>)]: Name extends keyof Node
        ? // Only a wide key, such as `string`, can also hit a member that is there.
          Name extends Key
          ? Either<Node[Name], Rewrite<Node[Name], Rest, Change>, Rest, Change>
          : Node[Name]
        : | Rewrite<never, Rest, Change>
          | (IsWideKey<Key> extends true ? Node[keyof Node & Key] : never);
    }
  : never;

type Holder<Key extends PropertyKey, Change extends Edit> = Change['creates'] extends true
  ? Record<Key, unknown>
  : Partial<Record<Key, unknown>>;

/** A write to children that the type does not tell apart: by selector, index or open key. */
type IntoSome<Node, Segment, Rest, Change extends Edit, Missing> = [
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
  ? List[number][] extends List
    ? List extends unknown[]
      ? Changed<List[number], Segment, Rest, Change, Missing>[]
      : readonly Changed<List[number], Segment, Rest, Change, Missing>[]
    : IntoTuple<List, PositionIn<List, Segment>, Segment, Rest, Change, Missing>
  : never;

/** The positions of a tuple that a segment may mean, as the mapped type's keys. */
export type PositionIn<List extends AnyArray, Segment> = Segment extends AnyOneOf
  ? PositionIn<List, Chosen<Segment>>
  : Defined<
      ElementAt<
        { [Index in keyof List]: Index },
        Segment extends AnySelector ? number : ArrayIndex<Segment>,
        never
      >
    >;

type IntoTuple<List extends AnyArray, Position, Segment, Rest, Change extends Edit, Missing> = [
  Position,
] extends [never]
  ? // One past the end.
    [...List, Rewrite<never, Rest, Change>]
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

type MapOf<Node, Key, Old, New> = [Old, New] extends [New, Old]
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
      ? Either<Child, Rewrite<Defined<Child>, Rest, Change>, Rest, Change>
      : Guarded<Child, GuardedBy<Segment>, Rest, Change>
    : Either<Child, Rewrite<Child, Rest, Change, Missing>, Rest, Change>;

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
type Either<Old, New, Rest, Change extends Edit> = [Rest, Change['action']] extends [
  [unknown, ...AnyArray],
  'replace',
]
  ? [Old, New] extends [New, Old]
    ? Old
    : Old | New
  : Old | Exclude<New, Old>;
