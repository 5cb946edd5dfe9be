import type { KeysOfAny } from '../../base/keys.js';
import type { AnyMap } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type {
  BroughtKeys,
  KeepsLeftKeys,
  MergedEntry,
  MergedMember,
  RequiredKeys,
} from './containers.js';
import type { RuleAt, SomeRuleDrops } from './rule-at.js';
import type { MergesToItself } from './settled.js';
import type { OwnedKeys, Owns } from './sides.js';
import type { MapKey, MapValue } from './unions.js';

// A trial merges the members of two containers at once, only to ask whether the left's type
// survives. If it does, the result is that very type: a hover shows its name, and the next layer
// starts afresh. Inside one, `Trial` is `[depth, the place above]`.

/** A trial's answer for a container whose type does not survive. */
export interface ChangedInTrial {
  readonly 'digwell.changed': true;
}

/** A `false` is always safe: the result is then spelt out, and is as exact. */
export type KeepsLeftType<
  Left,
  Right,
  Rules,
  Deep,
  Flags,
  Trial,
  Here = [Left, Right, Rules, Deep, Flags],
> =
  // The cheapest test first: a new key settles it.
  (Left extends AnyMap ? never : keyof Right) extends keyof Left
    ? Trial extends [infer Depth extends number, infer Above]
      ? // A type that holds itself survives here if it survives above.
        Same<Here, Above> extends true
        ? true
        : // A trial is eager, so it must not go far.
          Depth extends 4
          ? false
          : KeepsEveryMember<Left, Right, Rules, Deep, Flags, [[1, 2, 3, 4][Depth], Here]>
      : KeepsEveryMember<Left, Right, Rules, Deep, Flags, [1, Here]>
    : false;

type KeepsEveryMember<Left, Right, Rules, Deep, Flags, Trial> = Left extends AnyMap
  ? // Without a left, the result is the right, which may be of another class.
    [MapKey<Right>, 'no-left' extends Flags ? Right : Left] extends [MapKey<Left>, Left]
    ? Same<MergedEntry<Left, Right, Rules, Deep, Flags, Trial>, MapValue<Left>>
    : false
  : // Asked as an assignment, because that stops at the first member that fails.
    KeptMembers<Left, Right, Rules, Deep, Flags, Trial> extends Record<PropertyKey, true>
    ? KeepsLeftKeys<Rules, Deep, Flags> extends true
      ? Owns<Left, BroughtKeys<Right, Flags>>
      : [Same<Left, Right>, SomeRuleDrops<Rules, Deep>] extends [true, never]
        ? true
        : Same<RequiredKeys<Left, Right, Rules, Deep, Flags>, OwnedKeys<Left>>
    : false;

type KeptMembers<Left, Right, Rules, Deep, Flags, Trial> = {
  [Key in keyof Right]-?: Key extends KeysOfAny<Left>
    ? // Most members are settled at a glance, and that answer is shared by all of their type.
      IsUntouched<Left[Key], Right[Key], RuleAt<Rules, Key>, Deep, Flags> extends true
      ? true
      : Same<MergedMember<Left, Right, Key, Rules, Deep, Flags, Trial>, Left[Key]>
    : false;
};

type IsUntouched<Left, Right, Rule, Deep, Flags> = [Rule] extends [undefined]
  ? MergesToItself<Left, Right, Deep, Flags>
  : false;
