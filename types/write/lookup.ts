import type { AnyArray, IsTuple, Leaf, NotAnObject } from '../containers/kinds.js';
import type { ArrayIndex, ElementAt, IsEntryKey, ObjectKey } from '../path/keys.js';
import type { AnySelector, Deep } from '../path/selectors.js';
import type { Matches } from '../read/child.js';
import type { IsUntyped } from '../checker/untyped.js';

/** No place to write. It holds `any` so that a wrong key causes no further errors. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Nowhere = [any, 'nowhere'];

/**
 * What a write finds at one segment: a box for each member of `Node`, so that one with no such
 * place shows beside the others. Unlike a read, it trusts a key into a record, array or Map.
 * `undefined` in a box means that the value may be missing. `Grows` allows new keys.
 */
export type Lookup<Node, Segment, Grows = false> = Segment extends AnySelector
  ? Segment extends Deep
    ? Nowhere
    : Found<Matches<Node, Segment>, Nowhere>
  : Declared<Node, Segment, Grows extends true ? [undefined] : Nowhere>;

/** The type that a write reaches by one segment. */
export type Way<Node, Segment> = Lookup<Node, Segment>[0];

/** `New` is the answer for a key that an object or tuple could be given. */
type Declared<Node, Key, New = Nowhere> = Node extends NotAnObject
  ? DeclaredItem<Node, Key, New>
  : IsUntyped<Node> extends true
    ? [Node]
    : [ObjectKey<Node, Key>] extends [never]
      ? Key extends PropertyKey
        ? New
        : Nowhere
      : [Node[ObjectKey<Node, Key>]];

type DeclaredItem<Node, Key, New> = Node extends Leaf
  ? // A missing parent is created, and so is all below it. Any other leaf is never overwritten.
    Node extends null | undefined
    ? [undefined]
    : Nowhere
  : Node extends AnyArray
    ? [ArrayIndex<Key>] extends [never]
      ? Nowhere
      : IsTuple<Node> extends false
        ? [Node[number]]
        : Found<
            ElementAt<Node, ArrayIndex<Key>, never>,
            ArrayIndex<Key> extends Node['length'] ? New : Nowhere
          >
    : Node extends ReadonlyMap<infer Known, infer Value>
      ? IsEntryKey<Known, Key> extends true
        ? [Value]
        : Nowhere
      : Node extends ReadonlySet<infer Known>
        ? IsEntryKey<Known, Key> extends true
          ? [Known]
          : Nowhere
        : never;

type Found<Value, Otherwise> = [Value] extends [never] ? Otherwise : [Value];
