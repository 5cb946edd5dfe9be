import type { IsWideKey, SpellingsOfKey } from '../../base/keys.js';
import type { AnyArray } from '../../base/kinds.js';
import type { AnyOneOf, AnySelector, Deep, KeysOfOneOf } from '../../base/selectors.js';
import type { KeyAsText, Route } from './routes.js';

// Most keys of an object are none that a path names. These find the others, so that only they are asked about.

/** The keys that the routes may take next. They can name an entry of a record. */
// The second type only lists the first: `keyof` would run the `as` clause again at each use.
export type NamedMembers<Node, Routes, Named = NamesAhead<Routes>> = {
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

/** The keys at which a route may end in one step. */
export type LastNames<Routes> = Routes extends Route<infer Rest> ? LastNamesIn<Rest> : never;

type LastNamesIn<Path> = Path extends [infer Segment, ...infer Rest]
  ? Rest extends [] | [Deep]
    ? AnyIfWide<NamesIn<Segment>>
    : [Segment] extends [Deep]
      ? LastNamesIn<Rest>
      : never
  : never;

type AnyIfWide<Name> = Name extends unknown
  ? IsWideKey<Name> extends true
    ? PropertyKey
    : SpellingsOfKey<Name>
  : never;
