import type { IsUntyped } from '../checker/untyped.js';
import type { AnyArray, KeysIn, Present } from '../containers/kinds.js';
import type { AnyOneOf, AnySelector, Chosen, Deep, Descendants } from '../path/selectors.js';
import type { AsRead } from '../path/unread.js';
import type { ReadableKeys, Step } from './child.js';

/** The concrete keys that a path takes to one of its matches. */
export type KeysAlong<Node, Path, Done extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? KeysAlong<
      Step<Node, AsRead<Segment>>,
      Rest,
      [Segment] extends [Deep]
        ? [...Done, ...KeysIn<Descendants<Node>>[]]
        : [...Done, KeyTaken<Node, Segment>]
    >
  : Path extends readonly []
    ? Done
    : [...Done, ...unknown[]];

export type KeyTaken<Node, Segment> = Segment extends AnyOneOf
  ? Concrete<Present<Node>, Chosen<Segment>>
  : Segment extends AnySelector
    ? KeysIn<Node>
    : // The usual key is the same for every container.
      Segment extends number | `${number}`
      ? Concrete<Present<Node>, Segment>
      : Segment;

/** In an array, `-1` and `'2'` come back as positions. */
type Concrete<Node, Key> = Node extends AnyArray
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
