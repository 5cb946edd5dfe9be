import type { IsUntyped } from '../../base/untyped.js';
import type { ConflictingMembers, DefinedKeepingName, HeldAt, MapsOf, PlainOf } from './sides.js';
import type { AreLarge, MapValue, UnionAsOneObject } from './unions.js';

/** Two types that meet at one place. Invariant, so that only the same pair counts as seen. */
export interface Meeting<in out Left, in out Right> {
  left: Left;
  right: Right;
}

/**
 * The values that can be in conflict at a place or anywhere below it, as `[left, right]`.
 * It goes level by level and looks at each pair of types once, so recursive types end.
 */
export type Conflicts<Left, Right> = ConflictsByLevel<
  MeetingIfPresent<Left, Right>,
  never,
  never,
  []
>;

type ConflictsByLevel<Level, Seen, Found, Depth extends 0[]> = [Level] extends [never]
  ? Found
  : // A generic type can make new types for ever.
    Depth['length'] extends 20
    ? [unknown, unknown]
    : ConflictsByLevel<
        Exclude<MeetingsBelow<Level>, Seen | Level>,
        Seen | Level,
        Found | ConflictsAmong<Level>,
        [...Depth, 0]
      >;

/** Values meet only if both are present. */
type MeetingIfPresent<Left, Right> = [DefinedKeepingName<Left>] extends [never]
  ? never
  : [DefinedKeepingName<Right>] extends [never]
    ? never
    : // Following every member of two large unions costs more than the answer is worth.
      AreLarge<PlainOf<DefinedKeepingName<Left>>, PlainOf<DefinedKeepingName<Right>>> extends true
      ? Meeting<unknown, unknown>
      : Meeting<DefinedKeepingName<Left>, DefinedKeepingName<Right>>;

type ConflictsAmong<Level> =
  Level extends Meeting<infer Left, infer Right>
    ? IsUntyped<Left | Right> extends true
      ? [Left, Right]
      : [ConflictingMembers<Left, Right>, ConflictingMembers<Right, Left>]
    : never;

type MeetingsBelow<Level> =
  Level extends Meeting<infer Left, infer Right>
    ? IsUntyped<Left | Right> extends true
      ? // Anything may lie below an unknown value, and meet anything below the other.
        [PlainOf<Left> | MapsOf<Left>] extends [never]
        ? never
        : [PlainOf<Right> | MapsOf<Right>] extends [never]
          ? never
          : Meeting<Left | Right, Left | Right>
      : | MeetingIfPresent<MapValue<Left>, MapValue<Right>>
        | MeetingsOfMembers<UnionAsOneObject<PlainOf<Left>>, UnionAsOneObject<PlainOf<Right>>>
    : never;

type MeetingsOfMembers<Left, Right> = [Left] extends [never]
  ? never
  : [Right] extends [never]
    ? never
    : MeetingsAtKeys<Left, Right, keyof Left | keyof Right>;

type MeetingsAtKeys<Left, Right, Key> = Key extends unknown
  ? MeetingIfPresent<HeldAt<Left, Key>, HeldAt<Right, Key>>
  : never;
