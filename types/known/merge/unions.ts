/* eslint-disable @typescript-eslint/no-generated-empty-object-type --
   `KeySlots` is empty only until its argument is known. */
import type { AnyMap } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type {
  DefinedKeepingName,
  HeldAt,
  KeySlots,
  MapsOf,
  NotPlainOf,
  OwnedKeys,
  PlainOf,
  SureKeys,
} from './sides.js';

/** Has `true` in it if a value may be one of several objects, or one of several Maps. */
export type HasChoices<Value> = IfSeveral<PlainOf<Value>> | IfSeveral<MapsOf<Value>>;

// Not type-fest's `IsUnion`, which assigns the whole union to each member: slow on large types.
export type IfSeveral<Union> = [Union] extends [never]
  ? never
  : Same<Union extends unknown ? [Union] : never, [Union]> extends true
    ? never
    : true;

// Not type-fest's `UnionToIntersection`, whose result is again a union, one intersection a member.
// The `object` spares the compiler from comparing each member with all others after it has inferred.
type Intersect<Union> = (Union extends unknown ? (member: Union) => void : never) extends
  ((all: infer All) => void) | object
  ? All
  : never;

/**
 * A union with its plain objects made one object, and its Maps one Map. It is what any number of
 * those members can merge to, and it takes one step for each member, not for each combination.
 */
export type UnionsAsOne<Value> =
  | Exclude<NotPlainOf<Value>, AnyMap>
  | UnionAsOneObject<PlainOf<Value>>
  | UnionAsOneMap<MapsOf<Value>>;

export type UnionAsOneObject<Objects> =
  true extends IfSeveral<Objects>
    ? Intersect<KeySlots<Objects>> &
        Record<Exclude<keyof Objects, Unowned<Objects, keyof Objects>>, unknown> extends infer Shape
      ? { [Key in keyof Shape]: HeldAt<Objects, Key> }
      : never
    : Objects;

/** Those of the keys that some member may lack. */
type Unowned<Objects, Key> = Objects extends unknown ? Exclude<Key, OwnedKeys<Objects>> : never;

type UnionAsOneMap<Maps> = true extends IfSeveral<Maps> ? Map<MapKey<Maps>, MapValue<Maps>> : Maps;

export type MapKey<Value> = Value extends ReadonlyMap<infer Key, unknown> ? Key : never;
export type MapValue<Value> = Value extends ReadonlyMap<unknown, infer Item> ? Item : never;

export type AreLarge<Left, Right> = IsLarge<Right> extends true ? IsLarge<Left> : false;

/**
 * Whether a union has more than six members. Each member becomes an overload, and `infer` fills
 * the slots below from the last, repeating the first overload when it runs out.
 */
export type IsLarge<Union> =
  true extends IfSeveral<Union>
    ? Intersect<Union extends unknown ? () => Union : never> extends
        SevenSlots<infer First, infer Second> | object
      ? Same<First, Second> extends true
        ? false
        : true
      : false
    : false;

interface SevenSlots<First, Second> {
  (): First;
  (): Second;
  (): 3;
  (): 4;
  (): 5;
  (): 6;
  (): 7;
}

/** The keys that a value may lack, and where the old one may leave a value of another type. */
export type Leftovers<Value, Old> = Value extends unknown
  ? keyof {
      [
        Key in keyof Value as Key extends SureKeys<Value>
          ? never
          : DefinedKeepingName<HeldAt<Old, Key>> extends Value[Key]
            ? never
            : Key
      ]: 0;
    }
  : never;
