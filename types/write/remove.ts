import type {
  ArraySplice,
  Except,
  IsUnion,
  OmitIndexSignature,
  RequiredKeysOf,
  SetOptional,
  Simplify,
} from 'type-fest';
import type { OneOf } from '../../src/path/selectors.js';
import type { AnyArray, AnyMap, AnySet, IsTuple, Leaf } from '../containers/kinds.js';

import type { IsNamedKey, IsWideKey } from '../path/keys.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { AnySelector, Each } from '../path/selectors.js';
import type { Way } from './lookup.js';
import type { KeysNamed, PositionIn } from './named.js';
import type { Rewrite } from './rewrite.js';

/**
 * The type that {@link remove} gives: without the key if it was required, else `Data` itself.
 *
 * @example
 * ```ts
 * const user: Remove<{ id: number; token: string }, ['token']> = { id: 1 };
 * ```
 */
export type Remove<Data, Path extends string | readonly unknown[]> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  Removed<Data, SegmentsOf<Path>> extends infer Result ? Result : never;

type Removed<Data, Path> = Path extends unknown
  ? true extends ShrinksAt<Data, Path>
    ? Rewrite<Data, Path, { action: 'remove'; value: never; creates: false }>
    : Data
  : never;

type ShrinksAt<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Rest extends []
    ? Shrinks<Node, Segment>
    : ShrinksAt<Way<Node, Segment>, Rest>
  : // A path known only at run time may remove anything.
    true;

/** Whether removing a segment takes away something that the type requires. */
export type Shrinks<Node, Segment> = true extends ShrinksMember<Node, Segment> ? true : false;

type ShrinksMember<Node, Segment> = Node extends Leaf | AnyMap | AnySet
  ? false
  : Node extends AnyArray
    ? IsTuple<Node>
    : [RequiredAmong<Node, Segment>] extends [never]
      ? false
      : true;

type RequiredAmong<Node, Segment> = RequiredKeysOf<OmitIndexSignature<Node> & object> &
  KeysNamed<Node, Segment>;

/** One container without the children that a segment matches. */
export type Without<Node, Segment> =
  ShrinksMember<Node, Segment> extends false
    ? Node
    : Node extends AnyArray
      ? Segment extends AnySelector
        ? Loosened<Node>
        : WithoutPosition<Node, PositionIn<Node, Segment>>
      : IsSure<Node, Segment> extends true
        ? Simplify<Except<Node, KeysNamed<Node, Segment> & keyof Node>>
        : Simplify<SetOptional<Node, RequiredAmong<Node, Segment> & keyof Node>>;

/** Whether a segment is sure to match the keys that it may stand for. */
type IsSure<Node, Segment> = Segment extends Each
  ? true
  : Segment extends OneOf<infer Listed>
    ? true extends
        | { [Index in keyof Listed]: IsUnion<Listed[Index]> | IsWideKey<Listed[Index]> }[number]
        | (number extends Listed['length'] ? true : false)
      ? false
      : true
    : Segment extends AnySelector
      ? false
      : IsNamedKey<Node, KeysNamed<Node, Segment>>;

type WithoutPosition<List extends AnyArray, Position> = [Position, IsUnion<Position>] extends [
  `${infer Index extends number}`,
  false,
]
  ? List extends Required<List>
    ? ArraySplice<List, Index, 1>
    : Loosened<List>
  : Loosened<List>;

type Loosened<List extends AnyArray> = List extends unknown[]
  ? List[number][]
  : readonly List[number][];
