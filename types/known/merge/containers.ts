import type { drop } from '../../../src/merge/drop.js';
import type { IsNamedKey, IsWideKey, KeysOfAny } from '../../base/keys.js';
import type { Bare } from '../../base/kinds.js';
import type { Unnamed } from '../../base/unnamed.js';
// A member is worked out inside this mapped type alone, so only here can a generic one get a stand-in.
// eslint-disable-next-line no-restricted-imports -- on a known type, `WhileGeneric` is its first argument
import type { WhileGeneric } from '../../checker/phase.js';
import type { MergeAt } from './merge-at.js';
import type { MayDrop, RuleAt, SomeRuleDrops } from './rule-at.js';
import type {
  AbsentSide,
  DefinedKeepingName,
  ExcludeKeepingName,
  HeldAt,
  IsSureKey,
  KeySlots,
  OwnedKeys,
  SureKeys,
} from './sides.js';
import type { MapKey, MapValue } from './unions.js';

// The shape gives the keys and says which are optional. Members are worked out only when they are
// looked at, which is what lets a type hold itself. The conditional hides this alias in hovers.
export type MergeObjects<Left, Right, Rules, Deep, Flags> =
  MergedSlots<Left, Right, Rules, Deep, Flags> extends infer Shape
    ? {
        [Key in keyof Shape]: WhileGeneric<
          MergedMember<Left, Right, Key, Rules, Deep, Flags, false>,
          MemberAsSpread<Left, Right, Key>
        >;
      }
    : never;

type MergedSlots<Left, Right, Rules, Deep, Flags> =
  KeepsLeftKeys<Rules, Deep, Flags> extends true
    ? { [Key in keyof Left]: unknown } & AddedSlots<Left, Right> &
        RequiredSlots<PropertyKey & BroughtKeys<Right, Flags>>
    : KeySlots<Left> &
        AddedSlots<Left, Right> &
        RequiredSlots<RequiredKeys<Left, Right, Rules, Deep, Flags>>;

// A key of an intersection is readonly only if every part says so, which leaves it to the left.
type AddedSlots<Left, Right> = {
  -readonly [Key in keyof Right as true extends Declares<Left, Key> ? never : Key]?: unknown;
} & { readonly [Key in keyof Right]?: unknown };

// An index signature that merely covers a key does not declare it.
type Declares<Side, Key> =
  Key extends KeysOfAny<Side> ? IsWideKey<Key> | IsNamedKey<Side, Key> : false;

type RequiredSlots<Keys extends PropertyKey> = { readonly [Key in Keys]: unknown };

/** Whether all of the left's keys stay, as they mostly do. Then only the right's need be looked at. */
export type KeepsLeftKeys<Rules, Deep, Flags> = 'no-left' extends Flags
  ? false
  : true extends SomeRuleDrops<Rules, Deep>
    ? false
    : true;

/** The keys that the right is sure to add. */
export type BroughtKeys<Right, Flags> = 'no-right' extends Flags ? never : SureKeys<Right>;

/** The keys that the result is sure to have. */
export type RequiredKeys<Left, Right, Rules, Deep, Flags> = PropertyKey &
  (true extends SomeRuleDrops<Rules, Deep>
    ? KeysNeverDropped<ArrivingKeys<Left, Right, Flags>, Left, Right, Rules, Deep>
    : ArrivingKeys<Left, Right, Flags>);

/** A side that may come alone brings only its own keys. */
type ArrivingKeys<Left, Right, Flags> = 'no-left' extends Flags
  ? Extract<OwnedKeys<Left>, OwnedKeys<Right>> | BroughtKeys<Right, Flags>
  : OwnedKeys<Left> | BroughtKeys<Right, Flags>;

type KeysNeverDropped<Key, Left, Right, Rules, Deep> = Key extends unknown
  ? true extends MayDrop<HeldAt<Left, Key>, HeldAt<Right, Key>, RuleAt<Rules, Key>, Deep>
    ? never
    : Key
  : never;

export type MergedMember<Left, Right, Key, Rules, Deep, Flags, Trial> = Key extends unknown
  ? MergedChild<
      HeldAt<Left, Key>,
      HeldAt<Right, Key>,
      RuleAt<Rules, Key>,
      Deep,
      Flags,
      | (IsSureKey<Left, Key> extends true ? never : 'no-left')
      | (IsSureKey<Right, Key> extends true ? never : 'no-right'),
      Trial
    >
  : never;

/**
 * One child of two containers. `Flags` is about the containers, `Lacking` about the child. It is
 * apart from `MergedMember` so that all keys with the same types share one answer.
 */
type MergedChild<Left, Right, Rule, Deep, Flags, Lacking, Trial> = Unnamed<
  | ExcludeKeepingName<
      MergeAt<
        DefinedKeepingName<Left>,
        DefinedKeepingName<Right>,
        Rule,
        Deep,
        Flags | Lacking,
        Trial
      >,
      typeof drop
    >
  // An `undefined` on the left stays if nothing replaces it; one on the right, only if it is alone.
  | ('no-right' extends Flags | Lacking ? Extract<Left, undefined> : never)
  | ('no-left' extends Flags ? Extract<Right, undefined> : never)
>;

export type MergeMaps<Left, Right, Rules, Deep, Flags> =
  // Where the left is absent, the result is the right, which may be read-only.
  [Left | ('no-left' extends Flags ? Right : never)] extends [Map<unknown, unknown>]
    ? Map<MapKey<Left> | MapKey<Right>, MergedEntry<Left, Right, Rules, Deep, Flags, false>>
    : ReadonlyMap<
        MapKey<Left> | MapKey<Right>,
        MergedEntry<Left, Right, Rules, Deep, Flags, false>
      >;

export type MergedEntry<Left, Right, Rules, Deep, Flags, Trial> = MergedChild<
  MapValue<Left>,
  MapValue<Right>,
  RuleAt<Rules, MapKey<Left | Right>>,
  Deep,
  Flags,
  AbsentSide,
  Trial
>;

/** One member of two objects that are known, where the member's own type is generic. */
type MemberAsSpread<Left, Right, Key> =
  Key extends KeysOfAny<Right>
    ? Key extends KeysOfAny<Left>
      ? Key extends OwnedKeys<Right>
        ? Left[Key] & Right[Key]
        : Left[Key] | (Right[Key] & (Bare | null))
      : Right[Key]
    : HeldAt<Left, Key>;
