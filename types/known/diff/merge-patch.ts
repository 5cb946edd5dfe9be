import type { IsInstance } from '../../base/instance.js';
import type { Bare, Present } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { MayBeUndefined, PlainOf } from '../merge/sides.js';
import type { IfSeveral } from '../merge/unions.js';

/**
 * What {@link toMergePatch} gives for `Data`: its members, optional at every depth, and `null` at one
 * that may be removed. An array is whole.
 *
 * @example
 * ```ts
 * type User = { name: string; home: { city: string; zip?: string } };
 * const changed: MergePatch<User> = { home: { zip: null } };
 * ```
 */
export type MergePatch<Data> =
  IsUntyped<Data> extends true ? Data : ChangedMembers<Data, PlainOf<Data>>;

/** An object that has become another member of its union has `null` at the keys that it lost. */
type ChangedMembers<Value, Objects> = Value extends unknown
  ? [PlainOf<Value>] extends [never]
    ? Value
    : true extends IfSeveral<Objects>
      ? { [Key in keyof Value]?: MergePatch<PresentIn<Objects, Key>> | RemovalIn<Objects, Key> } & {
          [Key in Exclude<KeysOfEach<Objects>, keyof Value>]?: null;
        }
      : { [Key in keyof Value]?: MergePatch<Present<Value[Key]>> | RemovalIn<Value, Key> }
  : never;

type KeysOfEach<Objects> = Objects extends unknown ? keyof Objects : never;

type PresentIn<Objects, Key> = Objects extends unknown
  ? Key extends keyof Objects
    ? Present<Objects[Key]>
    : never
  : never;

/** `null`, if some of the objects may lack a key. */
type RemovalIn<Objects, Key> = Objects extends unknown
  ? Key extends keyof Objects
    ? Bare extends Pick<Objects, Key>
      ? null
      : true extends MayBeUndefined<Objects[Key]>
        ? null
        : never
    : null
  : never;

/** What {@link mergePatch} gives: `Data` if the patch is sure to keep that type, or else `unknown`. */
export type MergePatched<Data, Given> = false extends Keeps<Data, Given> ? unknown : Data;

/** Has `false` if some patch of the type `Given` could make a `Value` anything else. */
type Keeps<Value, Given> =
  IsUntyped<Value> extends true
    ? true
    : IsUntyped<Given> extends true
      ? false
      : Given extends undefined
        ? true
        : [PlainOf<Given>] extends [never]
          ? Fits<Given, Value>
          : KeepsMembers<Value, Given>;

/** A literal array is inferred as readonly, which says nothing of the array itself. */
type Fits<Given, Value> = [Given] extends [Value]
  ? true
  : Writable<Given> extends Value
    ? true
    : false;

type Writable<Value> = Value extends readonly unknown[] | PlainOf<Value>
  ? { -readonly [Key in keyof Value]: Writable<Value[Key]> }
  : Value;

type KeepsMembers<Value, Given, Target = PlainOf<Value>> = [Target] extends [never]
  ? false
  : true extends IfSeveral<Target> | IsInstance<Target>
    ? false
    : // Where there may be no object yet, the patch alone has to make a whole one.
      | ([Value] extends [Target] ? true : Fits<Given, Target>)
      | { [Key in keyof Given]-?: KeepsAt<Target, Key, Given[Key]> }[keyof Given];

type KeepsAt<Target, Key, Given> = Key extends keyof Target
  ? IsUntyped<Given> extends true
    ? IsUntyped<Target[Key]>
    : Given extends null
      ? [RemovalIn<Target, Key>] extends [never]
        ? false
        : true
      : Keeps<Target[Key] | (Bare extends Pick<Target, Key> ? undefined : never), Given>
  : false;
