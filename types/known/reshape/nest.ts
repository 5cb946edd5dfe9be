import type { IsUnion } from 'type-fest';
import type { Bare } from '../../base/kinds.js';
import type { DefinedKeepingName, MayBeUndefined } from '../merge/sides.js';

/** Any key. The two literals, kept apart by `& {}`, stop a caller's literals from being widened. */
type EntryKey = '' | 0 | (string & {}) | (number & {}) | symbol;

/** A `[keys, value]` pair. The `[]` makes a literal list of keys a tuple. */
export type Entry = readonly [keys: readonly EntryKey[] | [], value: unknown];

/** The nested objects that one pair stands for. A pair whose value is `undefined` is passed over. */
export type Branch<Pair> = Pair extends readonly [infer Keys, infer Value]
  ? | ([DefinedKeepingName<Value>] extends [never]
        ? never
        : WrappedInKeys<Keys, DefinedKeepingName<Value>, never>)
    | (true extends MayBeUndefined<Value> ? undefined : never)
  : never;

/** `Zero` is the key that may turn a level into an array: 0, or none at the root. */
type WrappedInKeys<Keys, Value, Zero> = Keys extends readonly []
  ? Value
  : Keys extends readonly [infer Key extends PropertyKey, ...infer Rest]
    ? LevelAtKey<Key, WrappedInKeys<Rest, Value, 0>, Zero>
    : // Any number of keys may follow, so below the root this may already be the value.
      Keys extends readonly (infer Key)[]
      ? [Zero] extends [never]
        ? { [key: string]: Nested<Value, 0 extends Key ? true : false> }
        : Nested<Value, 0 extends Key ? true : false>
      : never;

type LevelAtKey<Key extends PropertyKey, Child, Zero> =
  // A pair has just one key of a union, so none of them is certain.
  | (IsUnion<Key> extends true
      ? Bare extends Record<Key, 0>
        ? { [Name in Key]: Child }
        : { [Name in Key]?: Child }
      : { [Name in Key]: Child })
  // An array passes for an object with number keys, but not for one with any string key.
  | (string extends Key ? ([Zero & Key] extends [never] ? never : Child[]) : never);

/**
 * A value, or any number of levels around it: what `nest` holds when its keys are known only at
 * run time. Levels may be arrays if a key may be a number.
 *
 * @example
 * ```ts
 * const keys: string[] = ['db', 'port'];
 * const settings: Record<string, Nested<number>> = nest([[keys, 1]]);
 * settings; // => { db: { port: 1 } }
 * ```
 */
export type Nested<Value, HasArrays extends boolean = false> =
  | Value
  | { [key: string]: Nested<Value, HasArrays> }
  | (HasArrays extends true ? Nested<Value, true>[] : never);

export type Branches<Entries> = Entries extends readonly unknown[]
  ? { [Index in keyof Entries]: Branch<Entries[Index]> }
  : Entries extends Iterable<infer Pair>
    ? Branch<Pair>[]
    : never;
