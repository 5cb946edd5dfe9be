import type { AnyArray } from '../containers/kinds.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { MapValue } from './unions.js';
import type { Meeting } from './conflicts.js';
import type { ItemOf } from './input.js';
import type { Ready } from './resolvers.js';
import type { PlainOf, SetsOf, HeldAt } from './sides.js';

/**
 * Whether `concat`, `union` or `sum` leaves the type of every place in a value as it is. It does
 * unless it meets a tuple, a choice of lists or a literal number. Each type is looked at once.
 */
export type KeepsEveryType<Value, Resolver> = Search<Meeting<Value, Value>, never, Resolver, []>;

type Search<Level, Seen, Resolver, Depth extends 0[]> = [Level] extends [never]
  ? true
  : // A generic type can make new types for ever.
    Depth['length'] extends 20
    ? false
    : false extends KeepsType<Level, Resolver>
      ? false
      : Search<Exclude<Below<Level>, Seen | Level>, Seen | Level, Resolver, [...Depth, 0]>;

type KeepsType<Level, Resolver> = Level extends { left: infer Value }
  ? [Resolver extends Ready<'sum'> ? Sums<Value> : Joins<Value>] extends [Value]
    ? true
    : false
  : never;

type Sums<Value> = Value extends number ? number : Value extends bigint ? bigint : never;

type Joins<Value> =
  | ([Extract<Value, AnyArray>] extends [never] ? never : Extract<Value, AnyArray>[number][])
  | ([SetsOf<Value>] extends [never] ? never : Set<ItemOf<SetsOf<Value>>>);

type Below<Level> = Level extends { left: infer Value }
  ? IsUntyped<Value> extends true
    ? never
    : Members<PlainOf<Value>> | Meeting<MapValue<Value>, MapValue<Value>>
  : never;

type Members<Objects, Key = Objects extends unknown ? keyof Objects : never> = Key extends unknown
  ? Meeting<HeldAt<Objects, Key>, HeldAt<Objects, Key>>
  : never;
