import type { IsUntyped } from '../checker/untyped.js';
import type { AreLarge, UnionAsOneObject, MapValue } from './unions.js';
import type { ConflictingMembers, MapsOf, PlainOf, LessUndefined, HeldAt } from './sides.js';

/** Two types that meet at one place. Invariant, so that only the same pair counts as seen. */
export interface Meeting<in out Left, in out Right> {
  left: Left;
  right: Right;
}

/**
 * The values that can be in conflict at a place or anywhere below it, as `[left, right]`.
 * It goes level by level and looks at each pair of types once, so recursive types end.
 */
export type Conflicts<Left, Right> = Search<Meet<Left, Right>, never, never, []>;

type Search<Level, Seen, Found, Depth extends 0[]> = [Level] extends [never]
  ? Found
  : // A generic type can make new types for ever.
    Depth['length'] extends 20
    ? [unknown, unknown]
    : Search<
        Exclude<Below<Level>, Seen | Level>,
        Seen | Level,
        Found | Clash<Level>,
        [...Depth, 0]
      >;

/** Values meet only if both are present. */
type Meet<Left, Right> = [LessUndefined<Left>] extends [never]
  ? never
  : [LessUndefined<Right>] extends [never]
    ? never
    : // Following every member of two large unions costs more than the answer is worth.
      AreLarge<PlainOf<LessUndefined<Left>>, PlainOf<LessUndefined<Right>>> extends true
      ? Meeting<unknown, unknown>
      : Meeting<LessUndefined<Left>, LessUndefined<Right>>;

type Clash<Level> =
  Level extends Meeting<infer Left, infer Right>
    ? IsUntyped<Left | Right> extends true
      ? [Left, Right]
      : [ConflictingMembers<Left, Right>, ConflictingMembers<Right, Left>]
    : never;

type Below<Level> =
  Level extends Meeting<infer Left, infer Right>
    ? IsUntyped<Left | Right> extends true
      ? // Anything may lie below an unknown value, and meet anything below the other.
        [PlainOf<Left> | MapsOf<Left>] extends [never]
        ? never
        : [PlainOf<Right> | MapsOf<Right>] extends [never]
          ? never
          : Meeting<Left | Right, Left | Right>
      : | Meet<MapValue<Left>, MapValue<Right>>
        | Members<UnionAsOneObject<PlainOf<Left>>, UnionAsOneObject<PlainOf<Right>>>
    : never;

type Members<Left, Right> = [Left] extends [never]
  ? never
  : [Right] extends [never]
    ? never
    : MeetAt<Left, Right, keyof Left | keyof Right>;

type MeetAt<Left, Right, Key> = Key extends unknown
  ? Meet<HeldAt<Left, Key>, HeldAt<Right, Key>>
  : never;
