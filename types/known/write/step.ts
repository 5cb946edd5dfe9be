import type { ArrayIndex, ElementAt, IsEntryKey, ObjectKey } from '../../base/keys.js';
import type { AnyArray, IsTuple, Leaf, NotAnObject, Present } from '../../base/kinds.js';
import type { AtRunTimePath } from '../../base/run-time-path.js';
import type { AnySelector, Deep } from '../../base/selectors.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { MatchesOf } from '../read/child.js';

/**
 * No place to write. A place is a box of one, so `extends [unknown]` means that it was found.
 * This holds `any` so that a wrong key causes no further errors.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type NoPlace = [any, 'nowhere'];

/**
 * What a write finds at one segment: a box for each member of `Node`, so that one with no such
 * place shows beside the others. Unlike a read, it trusts a key into a record, array or Map.
 * `undefined` in a box means that the value may be missing. `Grows` allows new keys.
 */
export type PlacesAt<Node, Segment, Grows = false> = Segment extends AnySelector
  ? // From `deep` on, a path is checked as a read's is: see `IsWritablePath`.
    Segment extends Deep
    ? NoPlace
    : PlaceUnlessNever<MatchesOf<Node, Segment>, NoPlace>
  : PlaceAtKey<Node, Segment, Grows extends true ? [undefined] : NoPlace>;

/** The type that a write reaches by one segment. */
export type WriteStep<Node, Segment> = PlacesAt<Node, Segment>[0];

/** `New` is the answer for a key that an object or tuple could be given. */
type PlaceAtKey<Node, Key, New = NoPlace> = Node extends NotAnObject
  ? PlaceInCollection<Node, Key, New>
  : IsUntyped<Node> extends true
    ? [Node]
    : [ObjectKey<Node, Key>] extends [never]
      ? Key extends PropertyKey
        ? New
        : NoPlace
      : [Node[ObjectKey<Node, Key>]];

type PlaceInCollection<Node, Key, New> = Node extends Leaf
  ? // A missing parent is created, and so is all below it. Any other leaf is never overwritten.
    Node extends null | undefined
    ? [undefined]
    : NoPlace
  : Node extends AnyArray
    ? [ArrayIndex<Key>] extends [never]
      ? NoPlace
      : IsTuple<Node> extends false
        ? [Node[number]]
        : PlaceUnlessNever<
            ElementAt<Node, ArrayIndex<Key>, never>,
            ArrayIndex<Key> extends Node['length'] ? New : NoPlace
          >
    : Node extends ReadonlyMap<infer Known, infer Value>
      ? IsEntryKey<Known, Key> extends true
        ? [Value]
        : NoPlace
      : Node extends ReadonlySet<infer Known>
        ? IsEntryKey<Known, Key> extends true
          ? [Known]
          : NoPlace
        : never;

type PlaceUnlessNever<Value, Otherwise> = [Value] extends [never] ? Otherwise : [Value];

/** The type that a write reaches by a path. It never goes through a missing list: that write is refused. */
export type WriteSteps<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? WriteSteps<WriteStep<PresentIfList<Node>, Segment>, Rest>
  : Path extends readonly []
    ? Node
    : AtRunTimePath<Node>;

type PresentIfList<Node> = [Node] extends [AnyArray | null | undefined] ? Present<Node> : Node;
