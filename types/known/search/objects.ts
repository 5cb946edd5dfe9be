import type { IsNamedKey, IsWideKey, ObjectKey } from '../../base/keys.js';
import type { AnyArray } from '../../base/kinds.js';
import type { AnyOneOf, AnySelector, KeysOfOneOf } from '../../base/selectors.js';
import type { ChildAtRoutes } from './child.js';
import type { Fate } from './fate.js';
import type { KeyAsText, Route } from './routes.js';
import type { AnyWalk } from './walk.js';

/** The keys to ask about. `pick` passes over most, and can name an entry of a record. */
export type KeysLookedAt<Node, Routes, Doing, Named = NamesAhead<Routes>> = Doing extends 'pick'
  ? NamedMembers<Node, Named>
  : Node;

// The second type only lists the first: `keyof` would run the `as` clause again at each use.
type NamedMembers<Node, Named> = {
  [Key in keyof Node as KeyIfNamed<Key, Named>]: 0;
} extends infer Members
  ? { [Key in keyof Members]: 0 }
  : never;

type NamesAhead<Routes> =
  Routes extends Route<[infer Segment, ...AnyArray]> ? NamesIn<Segment> : never;

type NamesIn<Segment> = Segment extends AnyOneOf
  ? KeyAsText<KeysOfOneOf<Segment>>
  : Segment extends AnySelector
    ? PropertyKey
    : KeyAsText<Segment>;

type KeyIfNamed<Key, Named> =
  KeyAsText<Key> extends Named
    ? Key
    : IsWideKey<Key> extends true
      ? Named & KeyAsText<Key> & PropertyKey
      : never;

// Which object it is does not matter to a route, so the answers are shared among all that have the key.
type MemberPlace<Node, Key> = [object, Key, Node[ObjectKey<Node, Key> & keyof Node]];

// A mapped type over an intersection keeps the order and modifiers of its parts, and a member is
// optional only if it is so in both. The conditional drops the alias, so that a hover shows the members.
export type ObjectAtRoutes<Node, Keys, Routes, How extends AnyWalk> = [
  How['action'],
  keyof Keys,
] extends ['pick', never]
  ? // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- one type, which a union has once
    {}
  : {
      [
        Key in keyof ({
          [
            Name in keyof Keys as Fate<MemberPlace<Node, Name>, Routes, How> extends 'goes'
              ? never
              : Name
          ]?: 0;
        } & {
          [
            Name in keyof Keys as Fate<MemberPlace<Node, Name>, Routes, How> extends 'stays'
              ? IfNamed<Node, Name, How['action']>
              : never
          ]: 0;
        })
      ]: ChildAtRoutes<MemberPlace<Node, Key>, Routes, How>;
    };

type IfNamed<Node, Key, Doing> = Doing extends 'pick'
  ? IsNamedKey<Node, Key> extends true
    ? Key
    : never
  : Key;
