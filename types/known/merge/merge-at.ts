import type { Primitive } from 'type-fest';
import type { deep } from '../../../src/path/selectors.js';
import type { AnyMap } from '../../base/kinds.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { MergeMaps, MergeObjects } from './containers.js';
import type { AfterDrops, DroppedKeys, DroppingKeys } from './drops.js';
import type { Replacement } from './lists.js';
import type { Resolved } from './resolver-table.js';
import type { DeepOf, IsResolver } from './rule-at.js';
import type { MergesToItself } from './settled.js';
import type { Conflicting, MapsOf, PlainOf } from './sides.js';
import type { ChangedInTrial, KeepsLeftType } from './trial.js';
import type { AreLarge, HasChoices, UnionsAsOne } from './unions.js';

// The types of a merge share these parameters.
// - `Rule` applies to this place, and `Deep` is the nearest `[deep]` resolver above it.
// - `Flags` has 'no-left' or 'no-right' if that side may be absent (never both at once), and 'many'
//   if any number of values of these types meet here, not just two.
// - `Trial` is `false`, except while `KeepsLeftType` asks whether the left's type survives.

/** What two present values become. */
export type MergeAt<Left, Right, Rule, Deep, Flags, Trial = false> = [Right] extends [never]
  ? Left
  : [Left] extends [never]
    ? Right
    : Rule extends unknown
      ? IsResolver<Rule> extends true
        ? // A resolver in the tree gets the two whole values.
          AfterConflict<Left, Right, Rule, Deep, Flags, Trial>
        : // A tree with only `[deep]` in it has no rules for the keys below.
          keyof Rule extends typeof deep
          ? MergesToItself<Left, Right, DeepOf<Rule, Deep>, Flags> extends true
            ? Left
            : MergeBySort<Left, Right, undefined, DeepOf<Rule, Deep>, Flags, Trial>
          : MergeBySort<Left, Right, Rule, DeepOf<Rule, Deep>, Flags, Trial>
      : never;

/** The resolver's answer, or one side as it is where the other may be absent. */
type AfterConflict<Left, Right, Resolver, Deep, Flags, Trial> = Unnamed<
  | Resolved<Resolver, Left, Right, Deep, Flags, Trial>
  | (Flags extends 'no-right' ? Left : Flags extends 'no-left' ? Replacement<Left, Right> : never)
>;

type MergeBySort<Left, Right, Rules, Deep, Flags, Trial> =
  // An unknown right may be anything, and `any` stays `any`.
  IsUntyped<Right> extends true
    ? Left | Right
    : IsUntyped<Left> extends true
      ? MergeOntoUnknown<Left, Right, Rules | Deep, Flags>
      : [Left | Right] extends [Primitive]
        ? // The usual case, which needs no sorting.
          AfterConflict<Left, Right, Deep, Deep, Flags, false>
        : true extends HasChoices<Left> | HasChoices<Right>
          ? // A trial is eager, and would follow every pair of members.
            Trial extends object
            ? ChangedInTrial
            : // Pairing members costs their product, and cannot follow any number of merges.
              true extends ('many' extends Flags ? true : AreLarge<PlainOf<Left>, PlainOf<Right>>)
              ? MergeLikeWithLike<UnionsAsOne<Left>, UnionsAsOne<Right>, Rules, Deep, Flags, false>
              : MergeLikeWithLike<Left, Right, Rules, Deep, Flags, false>
          : MergeLikeWithLike<Left, Right, Rules, Deep, Flags, Trial>;

type MergeOntoUnknown<Left, Right, How, Flags> = 0 extends 1 & Left
  ? Left
  : // Only a right that is sure to be there and to win tells anything.
    [How, Extract<Flags, 'no-right'>] extends [undefined, never]
    ? Right extends AnyMap
      ? Map<unknown, unknown>
      : [PlainOf<Right>] extends [never]
        ? Right
        : // The left may be an object, with anything at any key.
          MergeObjects<Record<string, unknown>, Right, undefined, undefined, 'no-left'>
    : unknown;

/** Objects with objects and Maps with Maps, member by member, and all the rest as one conflict. */
type MergeLikeWithLike<Left, Right, Rules, Deep, Flags, Trial> = Unnamed<
  | MergeContainers<PlainOf<Left>, PlainOf<Right>, Rules, Deep, Flags, Trial>
  | MergeContainers<MapsOf<Left>, MapsOf<Right>, Rules, Deep, Flags, Trial>
  | ([Conflicting<Left, Right>] extends [never]
      ? never
      : AfterConflict<Conflicting<Left, Right>, Conflicting<Right, Left>, Deep, Deep, Flags, Trial>)
>;

/** Two plain objects or two Maps, once the right's drops are taken out of both. */
type MergeContainers<Left, Right, Rules, Deep, Flags, Trial> = Left extends unknown
  ? Right extends unknown
    ? [DroppingKeys<Right>] extends [never]
      ? MergeContainerPair<Left, Right, Rules, Deep, Flags, Trial>
      : MergeContainerPair<
          AfterDrops<Left, DroppingKeys<Right>, DroppedKeys<Right, Flags>>,
          AfterDrops<Right, DroppingKeys<Right>, DroppedKeys<Right, Flags>>,
          Rules,
          Deep,
          Flags,
          Trial
        >
    : never
  : never;

/** The left's own type, if a trial shows that it survives. */
type MergeContainerPair<Left, Right, Rules, Deep, Flags, Trial> =
  KeepsLeftType<Left, Right, Rules, Deep, Flags, Trial> extends true
    ? Left
    : Trial extends object
      ? ChangedInTrial
      : Left extends AnyMap
        ? MergeMaps<Left, Right, Rules, Deep, Flags>
        : MergeObjects<Left, Right, Rules, Deep, Flags>;
