import type { IsWideKey } from '../../base/keys.js';

/** The members of `Key` that an object can have as keys. `unknown` may hide any of them. */
type MemberName<Key> = Key extends PropertyKey ? Key : Extract<PropertyKey, Key>;

/** A Map becomes an object; any other value stays as it is. */
type Unmapped<Value> =
  Value extends ReadonlyMap<infer Key, infer Child> ? ObjectOf<Key, Child> : Value;

/**
 * The plain object that `toObject` makes of a Map. Its members are mapped types, not `Record`s,
 * because those are resolved on demand, which lets a map type contain itself.
 */
export type ObjectOf<Key, Value> =
  IsWideKey<MemberName<Key>> extends true
    ? // Open-ended keys give an index signature, which promises no key in particular.
      { [Name in MemberName<Key>]: Unmapped<Value> }
    : // A map need not hold each of the keys that its type lists.
      { [Name in MemberName<Key>]?: Unmapped<Value> };
