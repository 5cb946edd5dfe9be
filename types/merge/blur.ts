import type { IsUnion, UnionToIntersection } from 'type-fest';
import type { AnyMap } from '../containers.js';
import type { NotPlain, OwnedKeys, PlainOf, Slots, ValueAt } from './sides.js';

/**
 * A union with its plain objects made one object, and its Maps one Map. It is what any number of
 * those members can merge to, and it takes one step for each member, not for each combination.
 */
export type Blur<Value> =
  | Exclude<Extract<Value, NotPlain>, AnyMap>
  | BlurObjects<PlainOf<Value>>
  | BlurMaps<Extract<Value, AnyMap>>;

export type BlurObjects<Objects> =
  true extends IsUnion<Objects>
    ? UnionToIntersection<Slots<Objects>> &
        Record<Exclude<keyof Objects, Unowned<Objects, keyof Objects>>, unknown> extends infer Shape
      ? { [Key in keyof Shape]: ValueAt<Objects, Key> }
      : never
    : Objects;

type Unowned<Objects, Keys> = Objects extends unknown ? Exclude<Keys, OwnedKeys<Objects>> : never;

type BlurMaps<Maps> = true extends IsUnion<Maps> ? Map<MapKey<Maps>, MapValue<Maps>> : Maps;

export type MapKey<Value> = Value extends ReadonlyMap<infer Key, unknown> ? Key : never;
export type MapValue<Value> = Value extends ReadonlyMap<unknown, infer Item> ? Item : never;

/** Whether a union has more than six members. It stops counting there. */
export type IsLarge<Union, Counted extends 0[] = []> = [Union] extends [never]
  ? false
  : Counted['length'] extends 6
    ? true
    : // Of an intersection of functions, `infer` sees the last: that picks one member.
      UnionToIntersection<Union extends unknown ? () => Union : never> extends () => infer Last
      ? IsLarge<Exclude<Union, Last>, [...Counted, 0]>
      : false;
