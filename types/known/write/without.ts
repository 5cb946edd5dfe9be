import type {
  ArraySplice,
  Except,
  IsUnion,
  OmitIndexSignature,
  RequiredKeysOf,
  SetOptional,
  Simplify,
} from 'type-fest';
import type { OneOf } from '../../../src/path/selectors.js';
import type { IsNamedKey, IsWideKey } from '../../base/keys.js';
import type { AnyArray, AnyMap, AnySet, IsTuple, Leaf, ListLike } from '../../base/kinds.js';
import type { AnySelector, EveryChildSelector } from '../../base/selectors.js';
import type { KeysMatchedBy, PositionsMatchedBy } from './matched.js';

/** Whether removing a segment takes away something that the type requires. */
export type RemovesRequired<Node, Segment> =
  true extends RemovesRequiredOfMember<Node, Segment> ? true : false;

type RemovesRequiredOfMember<Node, Segment> = Node extends Leaf | AnyMap | AnySet
  ? false
  : Node extends AnyArray
    ? IsTuple<Node>
    : [RequiredKeysAmong<Node, Segment>] extends [never]
      ? false
      : true;

type RequiredKeysAmong<Node, Segment> = RequiredKeysOf<OmitIndexSignature<Node> & object> &
  KeysMatchedBy<Node, Segment>;

/** One container without the children that a segment matches. */
export type WithoutMatches<Node, Segment> =
  RemovesRequiredOfMember<Node, Segment> extends false
    ? Node
    : Node extends AnyArray
      ? Segment extends AnySelector
        ? ListLike<Node, Node[number]>
        : WithoutPosition<Node, PositionsMatchedBy<Node, Segment>>
      : IsSureToMatch<Node, Segment> extends true
        ? Simplify<Except<Node, KeysMatchedBy<Node, Segment> & keyof Node>>
        : Simplify<SetOptional<Node, RequiredKeysAmong<Node, Segment> & keyof Node>>;

/** Whether a segment is sure to match the keys that it may stand for. */
type IsSureToMatch<Node, Segment> = Segment extends EveryChildSelector
  ? true
  : Segment extends OneOf<infer Listed>
    ? true extends
        | { [Index in keyof Listed]: IsUnion<Listed[Index]> | IsWideKey<Listed[Index]> }[number]
        | (number extends Listed['length'] ? true : false)
      ? false
      : true
    : Segment extends AnySelector
      ? false
      : IsNamedKey<Node, KeysMatchedBy<Node, Segment>>;

type WithoutPosition<List extends AnyArray, Position> = [Position, IsUnion<Position>] extends [
  `${infer Index extends number}`,
  false,
]
  ? List extends Required<List>
    ? ArraySplice<List, Index, 1>
    : ListLike<List, List[number]>
  : ListLike<List, List[number]>;
