import type { Cached } from '../../base/cached.js';
import type { KeysOfAny } from '../../base/keys.js';
import type { Same } from '../../base/same.js';
import type { IsAnyObject, IsUntyped } from '../../base/untyped.js';
import type { TraitOf } from './resolver-table.js';
import type { Ready } from './resolvers.js';
import type { AnyResolver } from './rule-at.js';
import type {
  Conflicting,
  DeclaredElementOf,
  DefinedKeepingName,
  HeldAt,
  MapsOf,
  PlainOf,
} from './sides.js';
import type { AreLarge, MapValue } from './unions.js';

/** The types of the two values at one place. */
interface PlacePair<in out Left, in out Right> {
  left: Left;
  right: Right;
}

/** The values of one side that a resolver of the caller's can be asked about, at a place or below it. */
export type ConflictsOf<Left, Right, Side> =
  // Through `infer`, as in `MergedPair`.
  [Left, Right] extends [infer First, infer Second]
    ? ConflictAt<PlacesFrom<First, Second, AnyResolver>, Side>
    : never;

type ConflictAt<Place, Side> =
  Place extends PlacePair<infer Left, infer Right>
    ? IsUntyped<Left | Right> extends true
      ? Place[Side & keyof Place]
      : Side extends 'left'
        ? Conflicting<Left, Right>
        : Conflicting<Right, Left>
    : unknown;

/** A place and the places below it. `false` if they never end, or a ready resolver retypes one. */
export type PlacesFrom<Left, Right, Resolver> = AddLevels<
  PlaceIfPresent<Left, Right>,
  Resolver,
  []
>;

// To ask whether a round found anything new would compare large unions, while a round that is
// repeated costs nothing. So it is asked only once: a generic type can make new types for ever.
type AddLevels<Places, Resolver, Rounds extends 0[]> =
  false extends KeepsTypeAt<Places, Resolver>
    ? false
    : // An `any` absorbs every other conflict, and marks a type as too loose to be worth more.
      true extends IsAnyOnBothSides<Places>
      ? Places
      : Rounds['length'] extends 20
        ? Same<Places, Places | PlacesBelow<Places, Resolver>> extends true
          ? Places
          : false
        : AddLevels<Places | PlacesBelow<Places, Resolver>, Resolver, [...Rounds, 0]>;

type KeepsTypeAt<Place, Resolver> = Place extends { left: infer Left; right: infer Right }
  ? TraitOf<'keepsType', Resolver, Left, Right>
  : never;

type IsAnyOnBothSides<Place> = Place extends { left: infer Left; right: infer Right }
  ? [0, 0] extends [1 & Left, 1 & Right]
    ? true
    : never
  : never;

type PlacesBelow<Place, Resolver> = Place extends { left: infer Left; right: infer Right }
  ? Cached<ChildPlaces<Left, Right, Resolver>>
  : never;

type ChildPlaces<Left, Right, Resolver> =
  IsUntyped<Left | Right> extends true
    ? // Anything may lie below an unknown value, and meet anything below the other.
      [PlainOf<Left> | MapsOf<Left>] extends [never]
      ? never
      : [PlainOf<Right> | MapsOf<Right>] extends [never]
        ? never
        : PlacePair<Left | Right, Left | Right>
    : // For a resolver's parameters, the members of two large unions cost more than they are worth.
      true extends (
          Resolver extends Ready
            ? false
            : AreLarge<PlainOf<Left>, PlainOf<Right>> | MeetsAnyObject<Left, Right>
        )
      ? PlacePair<unknown, unknown>
      : | PlacesAtKeys<PlainOf<Left>, PlainOf<Right>, KeysOfAny<PlainOf<Left | Right>>>
        | PlaceIfPresent<MapValue<Left>, MapValue<Right>>
        | (true extends TraitOf<'entersArrays', Resolver>
            ? PlaceIfPresent<DeclaredElementOf<Left>, DeclaredElementOf<Right>>
            : never);

/** Has `true` in it if one side is typed `object`, and so may have any key of the other's. */
type MeetsAnyObject<Left, Right> = [PlainOf<Left>] extends [never]
  ? never
  : [PlainOf<Right>] extends [never]
    ? never
    : IsAnyObject<Left> | IsAnyObject<Right>;

type PlacesAtKeys<Left, Right, Key> = Key extends unknown
  ? Cached<PlaceIfPresent<HeldAt<Left, Key>, HeldAt<Right, Key>>>
  : never;

/** Values meet only if both are present. */
type PlaceIfPresent<Left, Right> = [DefinedKeepingName<Left>] extends [never]
  ? never
  : [DefinedKeepingName<Right>] extends [never]
    ? never
    : PlacePair<DefinedKeepingName<Left>, DefinedKeepingName<Right>>;
