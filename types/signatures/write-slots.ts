import type { IsUnion } from 'type-fest';
import type { OneOf } from '../../src/path/selectors.js';
import type { OrProblem, Problem } from '../checker/problem.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { AnyArray, Leaf, Present, ValuesIn } from '../containers/kinds.js';
import type { Anything, OfferedKeys } from '../path/offers.js';
import type { AnySelector, Deep, Each, PredicateOn } from '../path/selectors.js';
import type { IfMaySelect } from '../path/unread.js';
import type { ReadableKeys } from '../read/child.js';
import type { Lookup } from '../write/lookup.js';
import type { Explained, Objection } from './objection.js';
import type { ReadSlots } from './read-slots.js';

type LookupFor<Node, Segment, Use> = Use extends 'put'
  ? OnSomeMember<Lookup<Node, Segment, true>>
  : Lookup<Node, Segment>;

/** `put` promises nothing about the old type, so it may try where only some members have a place. */
type OnSomeMember<Boxes> = [Extract<Boxes, [unknown]>] extends [never]
  ? Boxes
  : Extract<Boxes, [unknown]>;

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
      ReadSlots<ValuesIn<Node>, Rest, [...Done, Offers<Node, Segment>]>
    : WriteSlots<
        LookupFor<Node, Segment, Use>[0],
        Rest,
        Use,
        [...Done, WriteSlot<Node, Segment, Rest, Use, Done>]
      >
  : [...Done, ...Anything[]];

/** What one position may hold. `Before` leads to `Node`. */
export type WriteSlot<Node, Segment, Rest extends AnyArray, Use, Before> =
  IsUntyped<Node> extends true
    ? Exclude<Segment, Deep> | PredicateOn<Node>
    : LookupFor<Node, Segment, Use> extends [unknown]
      ? [Objection<Node, Segment, Rest, Use>] extends [never]
        ? Segment
        : Explained<Objection<Node, Segment, Rest, Use>, Before>
      : // The offer of `number` would let a fraction pass.
        [Segment, number] extends [number, Offers<Node, Segment>]
        ? Problem<'An index is an integer'>
        : OrProblem<
            Offers<Node, Segment> | IfOnSomeMember<Node, Segment>,
            'This value has no keys'
          >;

type IfOnSomeMember<Node, Segment> = [ReadableKeys<Node, Exclude<Segment, AnySelector>>] extends [
  never,
]
  ? never
  : IsUnion<Present<Node>> extends true
    ? Problem<'Only some members of this union have the key: narrow it, or use oneOf'>
    : never;

type Offers<Node, Segment> =
  IsUntyped<Node> extends true
    ? Anything | PredicateOn<Node>
    : [Node] extends [Leaf]
      ? Problem<'This value has no keys'>
      : OnEveryMember<Node, OfferedKeys<Node>> | IfMaySelect<Segment, Selector<Present<Node>>>;

type OnEveryMember<Node, Keys> = Keys extends unknown
  ? Lookup<Node, Keys> extends [unknown]
    ? Keys
    : never
  : never;

/** `each`, `oneOf(…)` or a predicate, on the children of `Node`. `deep` is for reads only. */
type Selector<Node> = Each | OneOf<readonly OfferedKeys<Node>[]> | PredicateOn<Node>;
