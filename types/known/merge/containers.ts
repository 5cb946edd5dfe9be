import type { drop } from '../../../src/merge/drop.js';
import type { IsNamedKey, IsWideKey } from '../../base/keys.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { WhileGeneric } from '../../checker/phase.js';
import type { MemberAsSpread } from './as-spread.js';
import type { Circumstance, TrialDepth } from './circumstance.js';
import type { MergeAt } from './merge-at.js';
import type { MayDrop, RuleAt, SomeRuleDrops } from './rule-at.js';
import type {
  DefinedKeepingName,
  ExcludeKeepingName,
  HeldAt,
  KeySlots,
  OwnedKeys,
  SureKeys,
} from './sides.js';
import type { MapKey, MapValue } from './unions.js';

// The shape gives the keys and says which are optional. Members are worked out only when they are
// looked at, which is what lets a type hold itself. The conditional hides this alias in hovers.
export type MergeObjects<Left, Right, Rules, Deep, Sides extends Circumstance> = KeySlots<Left> &
  AddedSlots<Left, Right> &
  RequiredSlots<RequiredKeys<Left, Right, Rules, Deep, Sides>> extends infer Shape
  ? {
      [Key in keyof Shape]: WhileGeneric<
        MergedMember<Left, Right, Key, Rules, Deep, Sides, false>,
        MemberAsSpread<Left, Right, Key>
      >;
    }
  : never;

// A key of an intersection is readonly only if every part says so, which leaves it to the left.
type AddedSlots<Left, Right> = {
  -readonly [Key in keyof Right as true extends Declares<Left, Key> ? never : Key]?: unknown;
} & { readonly [Key in keyof Right]?: unknown };

// An index signature that merely covers a key does not declare it.
type Declares<Side, Key> = Key extends keyof Side ? IsWideKey<Key> | IsNamedKey<Side, Key> : false;

type RequiredSlots<Keys extends PropertyKey> = { readonly [Key in Keys]: unknown };

/** The keys that the result is sure to have. */
export type RequiredKeys<Left, Right, Rules, Deep, Sides> = PropertyKey &
  (true extends SomeRuleDrops<Rules, Deep>
    ? KeysNeverDropped<ArrivingKeys<Left, Right, Sides>, Left, Right, Rules, Deep>
    : ArrivingKeys<Left, Right, Sides>);

/** A side that may come alone brings only its own keys. */
type ArrivingKeys<Left, Right, Sides> = 'no-left' extends Sides
  ? 'no-right' extends Sides
    ? Extract<OwnedKeys<Left>, OwnedKeys<Right>>
    : SureKeys<Right> | Extract<OwnedKeys<Left>, OwnedKeys<Right>>
  : 'no-right' extends Sides
    ? OwnedKeys<Left>
    : OwnedKeys<Left> | SureKeys<Right>;

type KeysNeverDropped<Key, Left, Right, Rules, Deep> = Key extends unknown
  ? true extends MayDrop<HeldAt<Left, Key>, HeldAt<Right, Key>, RuleAt<Rules, Key>, Deep>
    ? never
    : Key
  : never;

export type MergedMember<
  Left,
  Right,
  Key,
  Rules,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = Key extends unknown
  ? MergedChild<
      HeldAt<Left, Key>,
      HeldAt<Right, Key>,
      RuleAt<Rules, Key>,
      Deep,
      Sides,
      | (Key extends SureKeys<Left> ? never : 'no-left')
      | (Key extends SureKeys<Right> ? never : 'no-right'),
      Trial
    >
  : never;

/**
 * One child of two containers. `Sides` is about the containers, `Lacking` about the child. It is
 * apart from `MergedMember` so that all keys with the same types share one answer.
 */
type MergedChild<
  Left,
  Right,
  Rule,
  Deep,
  Sides extends Circumstance,
  Lacking extends Circumstance,
  Trial extends TrialDepth,
> = Unnamed<
  | ExcludeKeepingName<
      MergeAt<
        DefinedKeepingName<Left>,
        DefinedKeepingName<Right>,
        Rule,
        Deep,
        Sides | Lacking,
        Trial
      >,
      typeof drop
    >
  // An `undefined` on the left stays if nothing replaces it; one on the right, only if it is alone.
  | ('no-right' extends Sides | Lacking ? Extract<Left, undefined> : never)
  | ('no-left' extends Sides ? Extract<Right, undefined> : never)
>;

export type MergeMaps<Left, Right, Rules, Deep, Sides extends Circumstance> =
  // Where the left is absent, the result is the right, which may be read-only.
  [Left | ('no-left' extends Sides ? Right : never)] extends [Map<unknown, unknown>]
    ? Map<MapKey<Left> | MapKey<Right>, MapItem<Left, Right, Rules, Deep, Sides, false>>
    : ReadonlyMap<MapKey<Left> | MapKey<Right>, MapItem<Left, Right, Rules, Deep, Sides, false>>;

export type MapItem<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = MergedChild<
  MapValue<Left>,
  MapValue<Right>,
  RuleAt<Rules, MapKey<Left | Right>>,
  Deep,
  Sides,
  'no-left' | 'no-right',
  Trial
>;
