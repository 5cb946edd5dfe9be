import type { Primitive } from 'type-fest';
import type { deep } from '../../../src/path/selectors.js';
import type { AnyMap } from '../../base/kinds.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Changed, Circumstance, TrialDepth } from './circumstance.js';
import type { MergeMaps, MergeObjects } from './containers.js';
import type { KeepsLeftType } from './keeps-left-type.js';
import type { Replacement, Resolved } from './resolved.js';
import type { DeepOf, IsResolver } from './rule-at.js';
import type { MergesToItself } from './settled.js';
import type { ConflictingMembers, MapsOf, PlainOf } from './sides.js';
import type { AreLarge, HasChoices, UnionsAsOne } from './unions.js';

/**
 * What two present values become. `Rule` applies to this place, and `Deep` is the nearest `[deep]`
 * resolver above it.
 */
export type MergeAt<
  Left,
  Right,
  Rule,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth = false,
> = [Right] extends [never]
  ? Left
  : [Left] extends [never]
    ? Right
    : Rule extends unknown
      ? IsResolver<Rule> extends true
        ? // A resolver in the tree gets the two whole values.
          AfterConflict<Left, Right, Rule, Deep, Sides, Trial>
        : // A tree with only `[deep]` in it has no rules for the keys below.
          keyof Rule extends typeof deep
          ? MergesToItself<Left, Right, DeepOf<Rule, Deep>, Sides> extends true
            ? Left
            : MergeBySort<Left, Right, undefined, DeepOf<Rule, Deep>, Sides, Trial>
          : MergeBySort<Left, Right, Rule, DeepOf<Rule, Deep>, Sides, Trial>
      : never;

/** The resolver's answer, or one side as it is where the other may be absent. */
type AfterConflict<
  Left,
  Right,
  Resolver,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = Unnamed<
  | Resolved<Resolver, Left, Right, Deep, Sides, Trial>
  | (Sides extends 'no-right' ? Left : Sides extends 'no-left' ? Replacement<Left, Right> : never)
>;

type MergeBySort<Left, Right, Rules, Deep, Sides extends Circumstance, Trial extends TrialDepth> =
  // An unknown right may be anything, and `any` stays `any`.
  IsUntyped<Right> extends true
    ? Left | Right
    : IsUntyped<Left> extends true
      ? MergeOntoUnknown<Left, Right, Rules | Deep, Sides>
      : [Left | Right] extends [Primitive]
        ? // The usual case, which needs no sorting.
          AfterConflict<Left, Right, Deep, Deep, Sides, false>
        : true extends HasChoices<Left> | HasChoices<Right>
          ? // A trial is eager, and would follow every pair of members.
            Trial extends object
            ? Changed
            : // Pairing members costs their product, and cannot follow any number of merges.
              true extends ('many' extends Sides ? true : AreLarge<PlainOf<Left>, PlainOf<Right>>)
              ? MergeLikeWithLike<UnionsAsOne<Left>, UnionsAsOne<Right>, Rules, Deep, Sides, false>
              : MergeLikeWithLike<Left, Right, Rules, Deep, Sides, false>
          : MergeLikeWithLike<Left, Right, Rules, Deep, Sides, Trial>;

type MergeOntoUnknown<Left, Right, How, Sides> = 0 extends 1 & Left
  ? Left
  : // Only a right that is sure to be there and to win tells anything.
    [How, Extract<Sides, 'no-right'>] extends [undefined, never]
    ? Right extends AnyMap
      ? Map<unknown, unknown>
      : [PlainOf<Right>] extends [never]
        ? Right
        : // The left may be an object, with anything at any key.
          MergeObjects<Record<string, unknown>, Right, undefined, undefined, 'no-left'>
    : unknown;

/** Objects with objects and Maps with Maps, member by member, and all the rest as one conflict. */
type MergeLikeWithLike<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = Unnamed<
  | MergeContainers<PlainOf<Left>, PlainOf<Right>, Rules, Deep, Sides, Trial>
  | MergeContainers<MapsOf<Left>, MapsOf<Right>, Rules, Deep, Sides, Trial>
  | ([ConflictingMembers<Left, Right>] extends [never]
      ? never
      : AfterConflict<
          ConflictingMembers<Left, Right>,
          ConflictingMembers<Right, Left>,
          Deep,
          Deep,
          Sides,
          Trial
        >)
>;

/** Two plain objects or two Maps: the left's own type, if a trial shows that it survives. */
type MergeContainers<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = Left extends unknown
  ? Right extends unknown
    ? KeepsLeftType<Left, Right, Rules, Deep, Sides, Trial> extends true
      ? Left
      : Trial extends object
        ? Changed
        : Left extends AnyMap
          ? MergeMaps<Left, Right, Rules, Deep, Sides>
          : MergeObjects<Left, Right, Rules, Deep, Sides>
    : never
  : never;
