import type { ContainersFrom, Typed, TypedValuesIn } from '../../base/descendants.js';
import type { AnyArray, Defined, Leaf, ValuesIn } from '../../base/kinds.js';
import type { GuardedBy, OverlapOf } from '../../base/predicates.js';
import type { AnyOneOf, AnySelector, Deep, KeysOfOneOf } from '../../base/selectors.js';
import type { Child } from '../read/child.js';
import type { PlacesAt } from './step.js';

/** The typed containers in which the last segment of a path may match. */
export type HoldersAt<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Rest extends []
    ? HoldersOf<Node, Segment>
    : HoldersAt<[Segment] extends [Deep] ? ContainersFrom<Node> : TypedMatches<Node, Segment>, Rest>
  : never;

/** The typed values that a segment may match. */
export type TypedMatches<Node, Segment> = Node extends unknown
  ? Segment extends AnyOneOf
    ? TypedMatches<Node, KeysOfOneOf<Segment>>
    : Segment extends AnySelector
      ? OverlapOf<TypedValuesIn<Node>, GuardedBy<Segment>>
      : Defined<Typed<Child<Node, Segment>>>
  : never;

type HoldersOf<Node, Segment> = Node extends Leaf
  ? never
  : Segment extends AnyOneOf
    ? HoldersOf<Node, KeysOfOneOf<Segment>>
    : Segment extends AnySelector
      ? [OverlapOf<ValuesIn<Node>, GuardedBy<Segment>>] extends [never]
        ? never
        : Node
      : PlacesAt<Node, Segment> extends [unknown]
        ? Node
        : never;

/** The last segment of a path. */
export type LastOf<Path> = Path extends readonly [...AnyArray, infer Last] ? Last : never;
