import type { Primitive } from 'type-fest';

/** Objects that are never entered. Built-ins with a tag go by it, which is cheap to compare. */
export type OpaqueObject =
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes count too
  | Function
  | Date
  | RegExp
  | ArrayBufferLike
  | ArrayBufferView
  | Promise<unknown>
  | { readonly [Symbol.toStringTag]: 'WeakRef' }
  | WeakCollection;

/** A WeakMap or WeakSet. A Map or Set has all that they have, and is told apart by its `size`. */
interface WeakCollection {
  readonly [Symbol.toStringTag]: string;
  readonly has: unknown;
  readonly delete: unknown;
  readonly size?: never;
}

/** A value with no children. */
export type Leaf = Primitive | OpaqueObject;

export type AnyArray = readonly unknown[];
export type AnyMap = ReadonlyMap<unknown, unknown>;
export type AnySet = ReadonlySet<unknown>;
