import type { IsInstance } from '../base/instance.js';
import type { IsWideKey } from '../base/keys.js';
import type { AnyMap, Bare } from '../base/kinds.js';
import type { Same } from '../base/same.js';
import type { IsUntyped } from '../base/untyped.js';
import type { WhileGeneric } from '../checker/phase.js';
import type { HeldAt, MapsOf, PlainOf } from '../known/merge/sides.js';
import type { Leftovers, MapKey, MapValue } from '../known/merge/unions.js';

/**
 * The values of a type that are still of that type whether they arrive alone or are merged into
 * an `Old`. That is all of them, unless another member of a union may leave something behind.
 * `Drop` may stand for a member that may be absent.
 */
export type Complete<Value, Drop, Old = Value> =
  IsUntyped<Value> extends true
    ? Value
    : Value extends AnyMap
      ? CompleteMap<Value, MapsOf<Old>, Drop>
      : [PlainOf<Value>] extends [never]
        ? Value
        : true extends IsInstance<Value>
          ? Value
          : CompleteObject<Value, Mergeable<PlainOf<Old>>, Drop>;

type Mergeable<Objects> = Objects extends unknown
  ? true extends IsInstance<Objects>
    ? never
    : // Nothing but methods, as the `Headers` in `Headers | Record<string, string>` has.
      [Objects[keyof Objects]] extends [(...parameters: never) => unknown]
      ? never
      : Objects
  : never;

type CompleteObject<Value, Old, Drop> =
  Same<Value, Old> extends true
    ? Whole<Value, Drop>
    : [Leftovers<Value, Old>] extends [never]
      ? WholeOver<Value, Old, Drop>
      : // No value can cover all the keys of an index signature.
        true extends HasWideKey<Leftovers<Value, Old>>
        ? never
        : WholeOver<Value & Record<Leftovers<Value, Old>, Bare | null>, Old, Drop>;

// The usual case has a name of its own, so that an error shows the type only once.
type Whole<Value, Drop> = {
  [Key in keyof Value]: WhileGeneric<
    Complete<Value[Key], Drop> | DropIfOptional<Value, Key, Drop>,
    Value[Key]
  >;
};

type WholeOver<Value, Old, Drop> = {
  [Key in keyof Value]: WhileGeneric<
    Complete<Value[Key], Drop, Value[Key] | HeldAt<Old, Key>> | DropIfOptional<Value, Key, Drop>,
    Value[Key]
  >;
};

/** The old entries stay, so they must fit too. A subclass is taken as it is. */
type CompleteMap<Value, Old, Drop> = [MapKey<Old>, MapValue<Old>] extends [
  MapKey<Value>,
  MapValue<Value>,
]
  ? Map<MapKey<Value>, MapValue<Value>> extends Value
    ? Value extends Map<unknown, unknown>
      ? Map<MapKey<Value>, Complete<MapValue<Value>, Drop>>
      : ReadonlyMap<MapKey<Value>, Complete<MapValue<Value>, Drop>>
    : Value
  : never;

type HasWideKey<Keys> = Keys extends unknown ? IsWideKey<Keys> : never;

export type DropIfOptional<Data, Key extends keyof Data, Drop> = Drop extends unknown
  ? Bare extends Pick<Data, Key>
    ? Drop
    : never
  : never;
