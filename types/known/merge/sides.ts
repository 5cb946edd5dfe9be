import type {
  IsWideKey,
  KeysOfAny,
  ObjectKey,
  SpellingsOfKey,
  SureToHave,
} from '../../base/keys.js';
import type { AnyArray, AnyMap, AnySet, Bare, DomNode, NotAnObject } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';

/** Everything that is not merged key by key as an object. A tag marks a built-in instance. */
export type NotPlain = NotAnObject | DomNode | { readonly [Symbol.toStringTag]: string };

/** The members of a union that are plain objects, as far as types can tell. */
export type PlainOf<Value> = Value extends NotPlain
  ? never
  : Value extends ElementLike
    ? null extends Value['key']
      ? never
      : Value
    : Value;

export type NotPlainOf<Value> = Value extends NotPlain
  ? Value
  : [PlainOf<Value>] extends [never]
    ? Value
    : never;

/** With a `key` that may be `null`, an element of React, Preact or Vue, which is one value. */
interface ElementLike {
  readonly type: unknown;
  readonly props: unknown;
  readonly key: unknown;
}

export type MapsOf<Value> = Value extends AnyMap ? Value : never;

// A Map has all that a ReadonlySet has, so it must be ruled out first.
export type SetsOf<Value> = Value extends AnyMap ? never : Value extends AnySet ? Value : never;

/** The members that can be in conflict: an object or Map only if the other side may be none. */
export type Conflicting<Side, Other> = Side extends AnyMap
  ? [Other] extends [AnyMap]
    ? never
    : Side
  : [PlainOf<Side>] extends [never]
    ? Side
    : [NotPlainOf<Other>] extends [never]
      ? never
      : Side;

/** Leaves a union whole, and so under its own name, unless there is something to take out. */
export type ExcludeKeepingName<Value, Removed> = Removed extends Value
  ? Exclude<Value, Removed>
  : Value;

export type DefinedKeepingName<Value> = ExcludeKeepingName<Value, undefined>;

/** The flags for a place where either side may be absent. */
export type AbsentSide = 'no-left' | 'no-right';

// The compiler lists an object's keys anew at each `keyof`, but remembers what a conditional type
// gave. So these, like `KeysOfAny`, are conditional, and a type that asks them once for each key stays linear.

/** The keys that an object always has, though perhaps with `undefined` in them. */
export type OwnedKeys<Side> = [Side] extends [unknown]
  ? keyof { [Key in keyof Side as Bare extends Pick<Side, Key> ? never : Key]: 0 }
  : never;

/** The keys at which an object always has a value. */
export type SureKeys<Side, Key = OwnedKeys<Side>> =
  Key extends KeysOfAny<Side> ? (true extends MayBeUndefined<Side[Key]> ? never : Key) : never;

/** Whether a key is one of `SureKeys`, found without a look at the other keys. */
export type IsSureKey<Side, Key> =
  Key extends KeysOfAny<Side>
    ? true extends MayBeUndefined<Side[Key]>
      ? false
      : Owns<Side, Key>
    : false;

/** Whether keys are among `OwnedKeys`. The first test settles the usual case. */
export type Owns<Side, Keys> =
  Side extends SureToHave<Keys> ? true : [Keys] extends [OwnedKeys<Side>] ? true : false;

// Member by member, because without `strictNullChecks` `undefined` extends every type.
export type MayBeUndefined<Value> =
  IsUntyped<Value> extends true ? true : Value extends undefined ? true : never;

/** What each member of a union may hold at a key. For an open key, at any key that it covers. */
export type HeldAt<Side, Key> = Side extends unknown
  ? Key extends KeysOfAny<Side>
    ? Side[Key]
    : // Most keys have one spelling, and then a miss is final.
      true extends HasOtherSpellings<Key> | HasUnspelledKeys<Side>
      ? ValuesAt<Side, (keyof Side & SpellingsOfKey<Key>) | ObjectKey<Side, Key>>
      : never
  : never;

// Key by key, because indexing by `never` finds any index signature.
type ValuesAt<Side, Keys> = Keys extends keyof Side ? Side[Keys] : never;

/** An object's keys, all optional. Unlike `keyof`, it keeps names beside an index signature. */
export type KeySlots<Side> = { [Key in keyof Side]?: unknown };

type HasOtherSpellings<Key> = Key extends number | `${number}` ? true : IsWideKey<Key>;

/** Whether an object has keys such as an enum's members, which their text names too. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- it gives the values of an enum
type HasUnspelledKeys<Side> = `${keyof Side & string}` extends keyof Side ? false : true;

export type DeclaredElementOf<Value> = Value extends AnyArray ? Value[number] : never;
