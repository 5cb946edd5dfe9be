import type { IsUnion } from 'type-fest';
import type { OneOf } from '../../../src/path/selectors.js';
import type { AnyArray, Leaf, Present, ValuesIn } from '../../base/kinds.js';
import type { AnyValue, OfferedKeys } from '../../base/offers.js';
import type { AnyPredicate, PredicateOn, PredicateSlot } from '../../base/predicates.js';
import type { OrProblem, Problem } from '../../base/problem.js';
import type { AnySelector, Deep, UniversalSelector } from '../../base/selectors.js';
import type { HasUnread, IfMaySelect, UnlessPredicate } from '../../base/unread.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { ReadableKeys } from '../read/child.js';
import type { KnownDig } from '../read/dig.js';
import type { PlacesAt } from '../write/step.js';
import type { ReadSlots } from './read-slots.js';
import type { ProblemAt, WhyNotThroughDeep, WhyNotWritable } from './refusals.js';

type PlacesFor<Node, Segment, Use> = Use extends 'put'
  ? PlacesThatExist<PlacesAt<Node, Segment, true>>
  : PlacesAt<Node, Segment>;

/** `put` promises nothing about the old type, so it may try where only some members have a place. */
type PlacesThatExist<Boxes> = [Extract<Boxes, [unknown]>] extends [never]
  ? Boxes
  : Extract<Boxes, [unknown]>;

/** Whether every segment has a place on every member of a union, and the write can go there. */
export type IsWritablePath<Node, Path, Use> = Path extends readonly [infer Segment, ...infer Rest]
  ? PlacesFor<Node, Segment, Use> extends [infer Child]
    ? [WhyNotWritable<Node, Segment, Rest, Use>] extends [never]
      ? IsWritablePath<Child, Rest, Use>
      : false
    : [Segment] extends [Deep]
      ? IsWritableThroughDeep<Node, Path, Use>
      : false
  : true;

type IsWritableThroughDeep<Node, Path, Use> = [KnownDig<Node, Path>] extends [undefined]
  ? false
  : [WhyNotThroughDeep<Node, Path, Use>] extends [never]
    ? true
    : false;

/** What each position of a write's path may hold. */
export type WriteSlots<Node, Path, Use, Done extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? unknown extends Segment
    ? // An unread predicate may turn out to be a guard, so the keys of any member pass for now.
      ReadSlots<ValuesIn<Node>, Rest, [...Done, WritableSegments<Node, Segment>]>
    : [Segment] extends [Deep]
      ? DeepSlots<Node, Path, Use, Done>
      : WriteSlots<
          PlacesFor<Node, Segment, Use>[0],
          Rest,
          Use,
          [...Done, WriteSlot<Node, Segment, Rest, Use, Done>]
        >
  : [...Done, ...AnyValue[]];

/** From `deep` on a write finds what a read does. Only its last segment can be refused. */
export type DeepSlots<Node, Path, Use, Done extends unknown[]> = WithLastSlot<
  ReadSlots<Node, Path, Done>,
  HasUnread<Path> extends true ? never : WhyNotThroughDeep<Node, Path, Use>,
  [...Done, ...Extract<Path, AnyArray>]
>;

type WithLastSlot<Slots, Reason extends string, Path> = [Reason] extends [never]
  ? Slots
  : Path extends [...infer Start, unknown]
    ? [...{ [Index in keyof Start]: Slots[Index & keyof Slots] }, Problem<Reason>]
    : never;

/** What one position may hold. `Before` leads to `Node`. */
export type WriteSlot<Node, Segment, Rest extends AnyArray, Use, Before> =
  IsUntyped<Node> extends true
    ? Segment | PredicateOn<Node>
    : PlacesFor<Node, Segment, Use> extends [unknown]
      ? [WhyNotWritable<Node, Segment, Rest, Use>] extends [never]
        ? Segment
        : ProblemAt<WhyNotWritable<Node, Segment, Rest, Use>, Before>
      : // The offer of `number` would let a fraction pass.
        [Segment, number] extends [number, WritableSegments<Node, Segment>]
        ? Problem<'An index is an integer'>
        : OrProblem<
            WritableSegments<Node, Segment> | ProblemIfOnSomeMembers<Node, Segment>,
            'This value has no keys'
          >;

type ProblemIfOnSomeMembers<Node, Segment> = [
  ReadableKeys<Node, Exclude<Segment, AnySelector>>,
] extends [never]
  ? never
  : IsUnion<Present<Node>> extends true
    ? Problem<'Only some members of this union have the key: pick them with where({ … }), test has(data, ...path), or use oneOf'>
    : never;

type WritableSegments<Node, Segment> =
  IsUntyped<Node> extends true
    ? AnyValue | PredicateOn<Node>
    : [Node] extends [Leaf]
      ? Problem<'This value has no keys'>
      : | UnlessPredicate<Segment, KeysOnEveryMember<Node, OfferedKeys<Node>>>
        | IfMaySelect<Segment, WriteSelector<Present<Node>, Segment>>;

type KeysOnEveryMember<Node, Keys> = Keys extends unknown
  ? PlacesAt<Node, Keys> extends [unknown]
    ? Keys
    : never
  : never;

/** `each`, `deep`, `oneOf(…)` or a predicate, on the children of `Node`. */
type WriteSelector<Node, Segment> = Segment extends AnyPredicate
  ? PredicateSlot<Segment, Node>
  : UniversalSelector | OneOf<readonly OfferedKeys<Node>[]> | PredicateOn<Node>;
