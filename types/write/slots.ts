import type { OneOf } from '../../src/path/selectors.js';
import type { KeysIn, Leaf, Present, ValuesIn } from '../containers.js';
import type { Anything, IfLeaf, OfferedKeys } from '../path/offers.js';
import type { Problem } from '../path/problem.js';
import type { Deep, Each, PredicateOn } from '../path/selectors.js';
import type { Lookup } from './lookup.js';
import type { Objection } from './objection.js';
import type { ReadSlots } from '../read/slots.js';
import type { IsUntyped } from '../untyped.js';

type LookupFor<Node, Segment, Use> = Lookup<Node, Segment, Use extends 'put' ? true : false>;

/** Whether every segment has a place on every member of a union, and the write can go there. */
export type IsWritablePath<Node, Path, Use> = Path extends readonly [infer Segment, ...infer Rest]
  ? LookupFor<Node, Segment, Use> extends [infer Child]
    ? [Objection<Node, Segment, Rest, Use>] extends [never]
      ? IsWritablePath<Child, Rest, Use>
      : false
    : false
  : true;

/** What each position of a write's path may hold. */
export type WriteSlots<Node, Path, Use, Done extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? unknown extends Segment
    ? // An unread predicate may turn out to be a guard, so the keys of any member pass for now.
      ReadSlots<ValuesIn<Node>, Rest, [...Done, Offers<Node> | IfKeysAreUnknown<Node>]>
    : WriteSlots<
        LookupFor<Node, Segment, Use>[0],
        Rest,
        Use,
        [...Done, WriteSlot<Node, Segment, Rest, Use>]
      >
  : [...Done, ...Anything[]];

type IfKeysAreUnknown<Node> = unknown extends KeysIn<Node> ? Anything : never;

type WriteSlot<Node, Segment, Rest extends unknown[], Use> =
  IsUntyped<Node> extends true
    ? Exclude<Segment, Deep> | PredicateOn<Node>
    : LookupFor<Node, Segment, Use> extends [unknown]
      ? [Objection<Node, Segment, Rest, Use>] extends [never]
        ? Segment
        : Problem<Objection<Node, Segment, Rest, Use>>
      : // The offer of `number` would let a fraction pass.
        [Segment, number] extends [number, Offers<Node>]
        ? Problem<'An index is an integer'>
        : Offers<Node>;

type Offers<Node> = [Node] extends [Leaf]
  ? IfLeaf<Node>
  : OnEveryMember<Node, OfferedKeys<Node>> | WriteSelector<Present<Node>>;

type OnEveryMember<Node, Keys> = Keys extends unknown
  ? Lookup<Node, Keys> extends [unknown]
    ? Keys
    : never
  : never;

/** `each`, `oneOf(…)` or a predicate, on the children of `Node`. `deep` is for reads only. */
type WriteSelector<Node> = Each | OneOf<readonly OfferedKeys<Node>[]> | PredicateOn<Node>;
