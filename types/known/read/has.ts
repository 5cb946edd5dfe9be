import type { IsUnion } from 'type-fest';
import type { IsWideKey, ObjectKey } from '../../base/keys.js';
import type { AnyArray, AnyMap, AnySet, Bare, Defined, Leaf } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Child } from './child.js';

/**
 * Whether a type can say that a path is present: every segment is one literal key, right, and
 * leads through an object or counts from the start of an array.
 */
export type IsNarrowable<Node, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? true extends KeepsChildOutOfSight<Node, Key> | IsWideKey<Key> | IsUnion<Key>
    ? false
    : [Defined<Child<Node, Key>>] extends [never]
      ? false
      : IsNarrowable<Child<Node, Key>, Rest>
  : Path extends readonly []
    ? true
    : false;

/** Whether a member keeps its child at `Key` anywhere but in a property of that name. */
type KeepsChildOutOfSight<Node, Key> =
  IsUntyped<Node> extends true
    ? true
    : Node extends AnyMap | AnySet
      ? true
      : Node extends AnyArray
        ? `${Key & (string | number)}` extends `-${string}`
          ? true
          : false
        : false;

/** The members of `Node` that can have the path, each marked as having it. */
export type NarrowedToHave<Node, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? Node extends Leaf
    ? never
    : MarkedAsHaving<Node, Key, Child<Node, Key>, NarrowedToHave<Child<Node, Key>, Rest>>
  : IsUntyped<Node> extends true
    ? Node & (Bare | null)
    : Defined<Node>;

type MarkedAsHaving<Node, Key, Before, After> = [After] extends [never]
  ? never
  : // Left alone if it is sure to have the path, so that its name shows and `else` drops it.
    [Before] extends [After]
    ? Node
    : Node & { [Name in PropertyNameOf<Node, Key>]: After };

type PropertyNameOf<Node, Key> = (Node extends AnyArray
  ? Key
  : Key extends keyof Node
    ? Key
    : ObjectKey<Node, Key>) &
  PropertyKey;
