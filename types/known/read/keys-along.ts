import type { Unchecked } from '../../../src/path/unchecked.js';
import type { Descendants } from '../../base/descendants.js';
import type { AnyArray, KeysIn, Present } from '../../base/kinds.js';
import type { AnyOneOf, AnySelector, Deep, KeysOfOneOf } from '../../base/selectors.js';
import type { AsRead } from '../../base/unread.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { ReadStep, ReadableKeys } from './child.js';

/** The concrete keys that a path takes to one of its matches. */
export type KeysAlong<Node, Path, Done extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? KeysAlong<
      ReadStep<Node, AsRead<Segment>>,
      Rest,
      [Segment] extends [Deep]
        ? [...Done, ...KeysIn<Descendants<Node>>[]]
        : [...Done, KeyTaken<Node, Segment>]
    >
  : Path extends readonly []
    ? Done
    : [...Done, ...unknown[]];

export type KeyTaken<Node, Segment> = Segment extends AnyOneOf
  ? ConcreteKey<Present<Node>, KeysOfOneOf<Segment>>
  : Segment extends AnySelector
    ? Segment extends Unchecked
      ? string | number
      : KeysIn<Node>
    : // The usual key is the same for every container.
      Segment extends number | `${number}`
      ? ConcreteKey<Present<Node>, Segment>
      : Segment;

/** In an array, `-1` and `'2'` come back as positions. */
type ConcreteKey<Node, Key> = Node extends AnyArray
  ? Key extends 'length'
    ? Key
    : Key extends number
      ? `${Key}` extends `-${string}`
        ? number
        : Key
      : number
  : IsUntyped<Node> extends true
    ? Key | (Key extends number | `${number}` ? number : never)
    : ReadableKeys<Node, Key>;
