import type { AnyMap } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { Circumstance, TrialDepth } from './circumstance.js';
import type { MapItem, MergedMember, RequiredKeys } from './containers.js';
import type { RuleAt, SomeRuleDrops } from './rule-at.js';
import type { MergesToItself } from './settled.js';
import type { OwnedKeys } from './sides.js';
import type { MapKey, MapValue } from './unions.js';

/**
 * Whether two objects or Maps merge to the left's own type. A `false` is always safe: the result
 * is then spelt out, and is as exact.
 */
export type KeepsLeftType<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> =
  // The cheapest test first: a new key settles it.
  (Left extends AnyMap ? never : keyof Right) extends keyof Left
    ? Trial extends [infer Depth extends number, infer Parent]
      ? // A type that holds itself survives here if it survives above.
        Same<[Left, Right, Rules, Deep, Sides], Parent> extends true
        ? true
        : // A trial is eager, so it must not go far.
          Depth extends 4
          ? false
          : KeepsEveryMember<
              Left,
              Right,
              Rules,
              Deep,
              Sides,
              [NextDepth[Depth], [Left, Right, Rules, Deep, Sides]]
            >
      : KeepsEveryMember<Left, Right, Rules, Deep, Sides, [1, [Left, Right, Rules, Deep, Sides]]>
    : false;

type NextDepth = [1, 2, 3, 4];

type KeepsEveryMember<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = Left extends AnyMap
  ? // Without a left, the result is the right, which may be of another class.
    [MapKey<Right>, 'no-left' extends Sides ? Right : Left] extends [MapKey<Left>, Left]
    ? Same<MapItem<Left, Right, Rules, Deep, Sides, Trial>, MapValue<Left>>
    : false
  : // Asked as an assignment, because that stops at the first member that fails.
    KeptMembers<Left, Right, Rules, Deep, Sides, Trial> extends Record<PropertyKey, true>
    ? [Same<Left, Right>, SomeRuleDrops<Rules, Deep>] extends [true, never]
      ? true
      : Same<RequiredKeys<Left, Right, Rules, Deep, Sides>, OwnedKeys<Left>>
    : false;

type KeptMembers<Left, Right, Rules, Deep, Sides extends Circumstance, Trial extends TrialDepth> = {
  [Key in keyof Right]-?: Key extends keyof Left
    ? // Most members are settled at a glance, and that answer is shared by all of their type.
      IsUntouched<Left[Key], Right[Key], RuleAt<Rules, Key>, Deep, Sides> extends true
      ? true
      : Same<MergedMember<Left, Right, Key, Rules, Deep, Sides, Trial>, Left[Key]>
    : false;
};

type IsUntouched<Left, Right, Rule, Deep, Sides> = [Rule] extends [undefined]
  ? MergesToItself<Left, Right, Deep, Sides>
  : false;
