import type { Primitive } from 'type-fest';
import type { IsUntyped } from './untyped.js';

/** Objects that are never entered. Built-ins with a tag go by it, which is cheap to compare. */
type OpaqueObject =
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes count too
  | Function
  | Date
  | RegExp
  | ArrayBufferLike
  | ArrayBufferView
  | Promise<unknown>
  | { readonly [Symbol.toStringTag]: 'WeakRef' }
  | WeakCollection
  | ImmutableCollection;

/** A collection of Immutable.js. It may pass for a `ReadonlyMap`, but its `set` changes nothing. */
interface ImmutableCollection {
  readonly entrySeq: unknown;
  readonly getIn: unknown;
}

/** A WeakMap or WeakSet. A Map or Set has all that they have, and is told apart by its `size`. */
interface WeakCollection {
  readonly [Symbol.toStringTag]: string;
  readonly has: unknown;
  readonly delete: unknown;
  readonly size?: never;
}

/** A value with no children. */
export type Leaf = Primitive | OpaqueObject;

/** A node of the DOM. It has no own keys, so a key can read its members but nothing lists them. */
export interface DomNode {
  readonly nodeType: number;
  readonly cloneNode: unknown;
}

export type AnyArray = readonly unknown[];
export type AnyMap = ReadonlyMap<unknown, unknown> & NoLookalike;
export type AnySet = ReadonlySet<unknown> & NoLookalike;

/** A `URLSearchParams` has every member of a `ReadonlyMap`, but is an object. */
interface NoLookalike {
  readonly getAll?: never;
  readonly forEach: unknown;
}

/** Whatever is not read through its properties. One test against this settles the usual case. */
export type NotAnObject = Leaf | AnyArray | AnyMap | AnySet;

/** The types of a value's children that are present. A leaf has none. */
export type ValuesIn<Node> = Node extends NotAnObject
  ? Defined<ItemsIn<Node>>
  : IsUntyped<Node> extends true
    ? Node
    : Defined<Node[keyof Node]>;

export type ItemsIn<Node> = Node extends Leaf
  ? never
  : Node extends AnyArray
    ? Node[number]
    : // A Map comes first, since it has most of what a ReadonlySet has.
      Node extends ReadonlyMap<unknown, infer Value>
      ? Value
      : Node extends ReadonlySet<infer Member>
        ? Member
        : never;

/** The keys that a listing of a value's children gives. An object's numeric keys come as strings. */
export type KeysIn<Node> = Node extends NotAnObject
  ? Node extends Leaf
    ? never
    : Node extends AnyArray
      ? number
      : Node extends ReadonlyMap<infer Key, unknown>
        ? Key
        : ItemsIn<Node>
  : IsUntyped<Node> extends true
    ? Node
    : Exclude<keyof Node, number> | `${Extract<keyof Node, number>}`;

/** `undefined` means absent. */
export type Defined<Value> = Value extends undefined ? never : Value;

/** As a parent, `null` is missing too. */
export type Present<Node> = Node extends null | undefined ? never : Node;

/** Not `undefined extends Node`, which is true of every type without `strictNullChecks`. */
export type MayBeMissing<Node> =
  IsUntyped<Node> extends true ? false : [Node] extends [Present<Node>] ? false : true;

/** Whether a list is a tuple. Spreading reduces a subclass or a branded array to a plain one. */
export type IsTuple<List extends AnyArray> = List[number][] extends [...List] ? false : true;

/** The type with no keys, which every value but `null` and `undefined` has. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- that is the point
export type Bare = {};

/** An array of `Item` that is as writable as `List`. */
export type ListLike<List, Item> = List extends unknown[] ? Item[] : readonly Item[];
