import type { IsWideKey } from './keys.js';
import type { AnyArray, Leaf } from './kinds.js';
import type { OfferedKeys } from './offers.js';
import type { NextSegment } from './parse-path.js';
import type { FixedIndices, IndicesFromEnd } from './tuple-parts.js';

/** Stands for the key `number`, which in a union would swallow the literals beside it. */
export interface OtherNumbers {
  readonly otherNumbers: true;
}

/** The keys that `PathsOf` lists for a value. An array's length can be read, but is no field. */
export type ListedKeys<Node> = [Node] extends [AnyArray | Leaf]
  ? Exclude<KeysOfEachMember<Node>, 'length'>
  : KeysOfEachMember<Node>;

type KeysOfEachMember<Node> = Node extends unknown
  ? AsInText<OfferedKeys<Node>> | FixedIndices<Node> | IndicesFromEnd<Node>
  : never;

/** A key as text can give it: `'404'` is also the number, and `1.5` is only a string. */
type AsInText<Key> = Key extends number
  ? IsWideKey<Key> extends true
    ? number extends Key
      ? OtherNumbers
      : Key
    : NextSegment<`[${Key}]`> extends [number, '']
      ? Key
      : `${Key}`
  : Key extends `${bigint}`
    ? Key | NextSegment<`[${Key}]`>[0]
    : Extract<Key, string>;
