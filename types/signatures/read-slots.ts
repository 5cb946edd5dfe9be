import type { OneOf } from '../../src/path/selectors.js';
import type { Leaf, Present } from '../containers/kinds.js';
import type { Anything, IfLeaf, OfferedKeys } from '../path/offers.js';
import type { AnyOneOf, AnySelector, Chosen, Deep, Each, PredicateOn } from '../path/selectors.js';
import type { AsRead } from './unread.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { ReadableKeys, Step } from '../read/child.js';

/** What each position of a read's path may hold. */
export type ReadSlots<Node, Path, Done extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? ReadSlots<
      OrAny<Step<Node, AsRead<Segment>>>,
      Rest,
      [
        ...Done,
        (
          | Keys<Node, Segment>
          | (IfContainer<Node> & Selector<Present<Node>>)
          | RightOneOf<Node, Segment>
          | IfLeaf<Node>
        ),
      ]
    >
  : [...Done, ...Anything[]];

/** After a wrong segment anything goes, so that it is the only error. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters of later predicates too
type OrAny<Node> = [Node] extends [undefined] ? any : Node;

// `Keys` and `IfContainer` are boxed and indexed. For a generic `Node` the compiler accepts nothing
// as a conditional type, but judges an indexed access by the constraint of `Node`.

/** The keys worth listing, and `Segment` if it is right without being listed, as `-1` is. */
type Keys<Node, Segment> = (Node extends unknown
  ? [
      IsUntyped<Node> extends true
        ? Anything
        : | OfferedKeys<Node>
          | ReadableKeys<Node, unknown extends Segment ? never : Exclude<Segment, AnySelector>>,
    ]
  : never)[0];

type IfContainer<Node> = (Node extends Leaf ? [never] : [unknown])[0];

type RightOneOf<Node, Segment> = Segment extends AnyOneOf
  ? OneOf<readonly Keys<Node, Chosen<Segment>>[]>
  : never;

/** `each`, `deep`, `oneOf(…)` or a predicate, on the children of `Node`. */
type Selector<Node> = Each | Deep | OneOf<readonly Keys<Node, never>[]> | PredicateOn<Node>;
