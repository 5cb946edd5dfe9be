import type { AnyArray } from '../containers/kinds.js';
import type { IsNamedKey, IsWideKey, ObjectKey } from '../path/keys.js';
import type { AnyOneOf, AnySelector, KeysOfOneOf } from '../path/selectors.js';
import type { ChildAtRoutes } from './child.js';
import type { Fate } from './fate.js';
import type { KeyAsText, Route } from './routes.js';

/** The keys to ask about. `pick` passes over most, and can name an entry of a record. */
export type KeysLookedAt<Node, Routes, Doing, Named = NamesAhead<Routes>> = Doing extends 'pick'
  ? { [Key in keyof Node as KeyIfNamed<Key, Named>]: 0 }
  : Node;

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

type MemberPlace<Node, Key> = [Node, Key, Node[ObjectKey<Node, Key> & keyof Node]];

// A mapped type over an intersection keeps the order and modifiers of its parts, and a member is
// optional only if it is so in both. The conditional drops the alias, so that a hover shows the members.
export type ObjectAtRoutes<Node, Keys, Routes, How extends Walk> = Node extends unknown
  ? {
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
    }
  : never;

type IfNamed<Node, Key, Doing> = Doing extends 'pick'
  ? IsNamedKey<Node, Key> extends true
    ? Key
    : never
  : Key;
