import type { IsNamedKey, ObjectKey } from '../../base/keys.js';
import type { AnyArray } from '../../base/kinds.js';
import type { Deep } from '../../base/selectors.js';
import type { ChildAtRoutes } from './child.js';
import type { WhetherKept } from './kept.js';
import type { LastNames, NamedMembers } from './names.js';
import type { Route, Searching } from './routes.js';

// A conditional type drops the alias, so that a hover shows the members.
export type ObjectAtRoutes<Node, Routes, Doing> =
  PicksNothing<Node, Routes, Doing> extends true
    ? // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- one type, which a union has once
      {}
    : [Routes] extends [Route<[Deep, ...AnyArray]> | Route<unknown, boolean, Searching>]
      ? ThroughDeep<Node, Doing, PathsLeft<Routes, true>, PathsLeft<Routes, false>>
      : {
          [Key in keyof KeptKeys<Node, Routes, Doing>]: MemberAfterRoutes<Node, Key, Routes, Doing>;
        };

/**
 * An object after `deep` has followed `Paths` through it, and perhaps `UnsurePaths`. The compiler
 * prints this name where the members would fill pages, or recur without end. In code of your own,
 * write {@link Picked}, {@link Omitted}, {@link Remove} or {@link Put}.
 */
export type ThroughDeep<Data, Doing, Paths, UnsurePaths> = {
  [Key in keyof KeysThroughDeep<Data, Searches<Paths, UnsurePaths>, Doing>]: MemberThroughDeep<
    Data,
    Key,
    Searches<Paths, UnsurePaths>,
    Doing
  >;
};

// In these two the arguments pass through `infer`, or comparing two results would measure the
// variance of the whole walk. Where the arguments after `infer` differ, the members are compared.
type KeysThroughDeep<Data, Found, Action> = [Data, Found, Action, never] extends [
  infer Node,
  infer Routes,
  infer Doing,
  [Data, Found, Action],
]
  ? KeptKeys<Node, Routes, Doing>
  : never;

type MemberThroughDeep<Data, Name, Found, Action> = [Data, Name, Found, Action] extends [
  infer Node,
  infer Key,
  infer Routes,
  infer Doing,
]
  ? MemberAfterRoutes<Node, Key, Routes, Doing>
  : never;

type PathsLeft<Routes, IsSure> = Routes extends Route<infer Rest, IsSure> ? Rest : never;

type Searches<Paths, UnsurePaths> = SearchOf<Paths, true> | SearchOf<UnsurePaths, false>;

type SearchOf<Path, IsSure> = Path extends unknown ? Route<Path, IsSure, Searching> : never;

export type PicksNothing<Node, Routes, Doing> = Doing extends 'pick'
  ? [keyof NamedMembers<Node, Routes>] extends [never]
    ? true
    : false
  : false;

// Which object holds a child does not matter to a route, so the answers are shared among all that have the key.
type MemberAfterRoutes<Node, Key, Routes, Doing> = ChildAtRoutes<
  object,
  Key,
  DeclaredMember<Node, Key>,
  Routes,
  Doing
>;

export type DeclaredMember<Node, Key> = Node[ObjectKey<Node, Key> & keyof Node];

/** An object with the keys that are left, in their order and with their modifiers. */
export type KeptKeys<Node, Routes, Doing> = Doing extends 'pick'
  ? KeysByPresence<Node, NamedMembers<Node, Routes>, PropertyKey, Routes, Doing>
  : KeysByPresence<Node, Node, Doing extends 'omit' ? LastNames<Routes> : never, Routes, Doing>;

/** Only the keys among `Asked` can go. In an intersection, a member is optional only if it is so in both parts. */
type KeysByPresence<Node, Keys, Asked, Routes, Doing> = {
  [
    Name in keyof Keys as Name extends Asked
      ? WhetherKept<object, Name, DeclaredMember<Node, Name>, Routes, Doing> extends 'never'
        ? never
        : Name
      : Name
  ]?: 0;
} & {
  [
    Name in keyof Keys as Name extends Asked
      ? WhetherKept<object, Name, DeclaredMember<Node, Name>, Routes, Doing> extends 'always'
        ? IfNamed<Node, Name, Doing>
        : never
      : Name
  ]: 0;
};

type IfNamed<Node, Key, Doing> = Doing extends 'pick'
  ? IsNamedKey<Node, Key> extends true
    ? Key
    : never
  : Key;
