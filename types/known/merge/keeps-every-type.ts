import type { AnyArray } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Meeting } from './conflicts.js';
import type { ItemOf } from './input.js';
import type { Ready } from './resolvers.js';
import type { HeldAt, PlainOf, SetsOf } from './sides.js';
import type { MapValue } from './unions.js';

/**
 * Whether `concat`, `union`, `matchBy` or `sum` leaves the type of every place in a value as it is. It does
 * unless it meets a tuple, a choice of lists or a literal number. Each type is looked at once.
 */
export type KeepsEveryType<Value, Resolver> = KeepsTypesByLevel<
  Meeting<Value, Value>,
  never,
  Resolver,
  []
>;

type KeepsTypesByLevel<Level, Seen, Resolver, Depth extends 0[]> = [Level] extends [never]
  ? true
  : // A generic type can make new types for ever.
    Depth['length'] extends 20
    ? false
    : false extends KeepsType<Level, Resolver>
      ? false
      : KeepsTypesByLevel<
          Exclude<TypesBelow<Level, Resolver>, Seen | Level>,
          Seen | Level,
          Resolver,
          [...Depth, 0]
        >;

type KeepsType<Level, Resolver> = Level extends { left: infer Value }
  ? [Resolver extends Ready<'sum'> ? Sums<Value> : Joins<Value>] extends [Value]
    ? true
    : false
  : never;

type Sums<Value> = Value extends number ? number : Value extends bigint ? bigint : never;

type Joins<Value> =
  | ([Extract<Value, AnyArray>] extends [never] ? never : Extract<Value, AnyArray>[number][])
  | ([SetsOf<Value>] extends [never] ? never : Set<ItemOf<SetsOf<Value>>>);

type TypesBelow<Level, Resolver> = Level extends { left: infer Value }
  ? IsUntyped<Value> extends true
    ? never
    : | TypesOfMembers<PlainOf<Value>>
      | Meeting<MapValue<Value>, MapValue<Value>>
      | (Resolver extends Ready<'matchBy'> ? TypesOfElements<Value> : never)
  : never;

type TypesOfElements<Value> = Value extends AnyArray
  ? Meeting<Value[number], Value[number]>
  : never;

type TypesOfMembers<
  Objects,
  Key = Objects extends unknown ? keyof Objects : never,
> = Key extends unknown ? Meeting<HeldAt<Objects, Key>, HeldAt<Objects, Key>> : never;
