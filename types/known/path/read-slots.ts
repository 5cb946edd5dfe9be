import type { OneOf } from '../../../src/path/selectors.js';
import type { Unchecked } from '../../../src/path/unchecked.js';
import type { ContainersFrom } from '../../base/descendants.js';
import type { Leaf, Present } from '../../base/kinds.js';
import type { AnyValue, OfferedKeys } from '../../base/offers.js';
import type { AnyPredicate, PredicateOn, PredicateSlot } from '../../base/predicates.js';
import type { OrProblem, Problem } from '../../base/problem.js';
import type {
  AnyOneOf,
  AnySelector,
  Deep,
  KeysOfOneOf,
  UniversalSelector,
} from '../../base/selectors.js';
import type { AsRead, HasUnread, IfMaySelect, UnlessPredicate } from '../../base/unread.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { ReadStep, ReadableKeys } from '../read/child.js';

/** What each position of a read's path may hold. */
export type ReadSlots<Node, Path, Done extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? ReadSlots<NodeAfter<Node, AsRead<Segment>, Rest>, Rest, [...Done, ReadSlot<Node, Segment>]>
  : [...Done, ...AnyValue[]];

/** Where `deep` finds something untyped any key passes, as in such a Map, but the known ones complete. */
type NodeAfter<Node, Segment, Rest, Found = ReadStep<Node, Segment>> = [Segment] extends [Deep]
  ? [IsUntyped<Found>, IsUntyped<Node>, HasUnread<Rest>] extends [true, false, true]
    ? ContainersFrom<Node> | ReadonlyMap<Found, Found>
    : AnyIfWrong<Found>
  : AnyIfWrong<Found>;

/** What one position may hold. */
export type ReadSlot<Node, Segment> =
  IsUntyped<Node> extends true
    ? AnyValue | IfMaySelect<Segment, PredicateOn<Node>>
    : [Node] extends [Leaf]
      ? Problem<'This value has no keys'>
      : OrProblem<
          | UnlessPredicate<Segment, KeysToRead<Node, Segment>>
          | IfMaySelect<Segment, ReadSelector<Present<Node>, Segment>>,
          'This value has no keys'
        >;

/** After a wrong segment anything goes, so that it is the only error. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters of later predicates too
type AnyIfWrong<Node> = [Node] extends [undefined] ? any : Node;

/** The keys worth listing, and `Segment` if it is right without being listed, as `-1` is. */
type KeysToRead<Node, Segment> =
  IsUntyped<Node> extends true
    ? AnyValue
    : | OfferedKeys<Node>
      | ReadableKeys<Node, unknown extends Segment ? never : Exclude<Segment, AnySelector>>;

/** `each`, `deep`, `oneOf(…)` or a predicate, on the children of `Node`. */
type ReadSelector<Node, Segment> = Segment extends AnyOneOf
  ? OneOf<readonly KeysToRead<Node, KeysOfOneOf<Segment>>[]>
  : Segment extends AnyPredicate
    ? PredicateSlot<Segment, Node>
    : Segment extends Unchecked
      ? Segment
      : UniversalSelector | OneOf<readonly KeysToRead<Node, never>[]> | PredicateOn<Node>;
