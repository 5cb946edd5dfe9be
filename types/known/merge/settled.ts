import type { Same } from '../../base/same.js';
import type { KeepsEveryType } from './keeps-every-type.js';
import type { Aligning, Matching, Ready } from './resolvers.js';
import type { MapsOf, PlainOf } from './sides.js';
import type { HasChoices, IsLarge, Leftovers } from './unions.js';

/** No resolver, or one that at each leaf answers with one of its two values. */
type PickingResolver =
  undefined | Aligning<undefined> | Ready<'keepLeft' | 'keepRight' | 'rejectConflicts'>;

/** The values that a ready resolver gives back with their type unchanged. */
type UnchangedBy<Deep> =
  string | boolean | null | undefined | (Deep extends Ready<'sum'> ? never : number | bigint);

/**
 * Whether two values of one type merge to that type under no rules, seen without looking inside.
 * This is what keeps large and recursive types cheap.
 */
export type MergesToItself<Left, Right, Deep, Sides> = [Deep] extends [PickingResolver]
  ? Same<Left, Right> extends true
    ? StaysInUnion<Left, Sides>
    : false
  : [Deep, Left] extends [Ready, UnchangedBy<Deep>]
    ? Same<Left, Right>
    : [Deep, Same<Left, Right>] extends [
          Ready<'concat' | 'union' | 'sum'> | Matching<unknown, undefined>,
          true,
        ]
      ? KeepsEveryType<Left, Deep> extends true
        ? StaysInUnion<Left, Sides>
        : false
      : false;

/** Whether merging one member of a union with another stays inside the union. */
type StaysInUnion<Value, Sides> =
  true extends HasChoices<Value>
    ? true extends HasChoices<MapsOf<Value>>
      ? // The entries of two sorts of Map would mix.
        false
      : // A list of unlike objects is merged to gather their keys, which a union would hide.
        ['many', DiscriminantKeys<PlainOf<Value>>] extends [Sides, never]
        ? false
        : // Too many to check, and to spell out if the check failed.
          IsLarge<PlainOf<Value>> extends true
          ? true
          : [MembersLeftovers<PlainOf<Value>, PlainOf<Value>>] extends [never]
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

type MembersLeftovers<Member, Members> = Member extends unknown
  ? Leftovers<Member, Members>
  : never;
