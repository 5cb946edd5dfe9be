import type { Primitive } from 'type-fest';
import type { Same } from '../../base/same.js';
import type { PlacesFrom } from './conflicts.js';
import type { TraitOf } from './resolver-table.js';
import type { Ready } from './resolvers.js';
import type { MapsOf, PlainOf } from './sides.js';
import type { IfSeveral, IsLarge, Leftovers } from './unions.js';

/**
 * Whether two values of one type merge to that type under no rules, seen without merging them.
 * This is what keeps large and recursive types cheap.
 */
export type MergesToItself<Left, Right, Deep, Flags> =
  Same<Left, Right> extends true
    ? false extends KeepsEveryType<Deep, Left>
      ? false
      : StaysInUnion<Left, Flags>
    : false;

/** Whether a resolver leaves the type of every place in a value as it is. */
type KeepsEveryType<Resolver, Value> = Resolver extends undefined
  ? true
  : Resolver extends Ready
    ? TraitOf<'keepsType', Resolver, Value, Value> extends 'always'
      ? true
      : [Value] extends [Primitive]
        ? TraitOf<'keepsType', Resolver, Value, Value>
        : false extends PlacesFrom<Value, Value, Resolver>
          ? false
          : true
    : false;

/** Whether merging one member of a union with another stays inside the union. */
type StaysInUnion<Value, Flags> =
  true extends IfSeveral<MapsOf<Value>>
    ? // The entries of two sorts of Map would mix.
      false
    : true extends IfSeveral<PlainOf<Value>>
      ? // A list of unlike objects is merged to gather their keys, which a union would hide.
        ['many', DiscriminantKeys<PlainOf<Value>>] extends [Flags, never]
        ? false
        : // Too many to check, and to spell out if the check failed.
          IsLarge<PlainOf<Value>> extends true
          ? true
          : [Leftovers<PlainOf<Value>, PlainOf<Value>>] extends [never]
            ? true
            : false
      : true;

/** The keys that all members have, and that hold a literal in each. */
type DiscriminantKeys<Members, Key extends keyof Members = keyof Members> = Key extends unknown
  ? [Members[Key]] extends [string | number | boolean]
    ? string extends Members[Key]
      ? never
      : number extends Members[Key]
        ? never
        : Key
    : never
  : never;
