import type { drop } from '../../../src/merge/drop.js';
import type { deep, each } from '../../../src/path/selectors.js';
import type { SpellingsOfKey } from '../../base/keys.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Ready } from './resolvers.js';
import type { DefinedKeepingName, NotPlainOf } from './sides.js';

export type AnyResolver = (...parameters: never) => unknown;

// Without `strictNullChecks`, `undefined` passes for a function.
export type IsResolver<Rule> = Rule extends undefined
  ? false
  : Rule extends AnyResolver
    ? true
    : false;

/** `how` as a tree of rules: a lone resolver is one for every conflict. */
export type TreeOf<How> = How extends AnyResolver ? { [deep]: How } : How;

/** The rule that names a key, or else the one for `each`. An open key may meet any of them. */
export type RuleAt<Rules, Key> = Rules extends undefined
  ? undefined
  : Key extends keyof Rules
    ? Rules[Key]
    : Rules[RuleNames<Rules> & SpellingsOfKey<Key>] | EachRule<Rules>;

type RuleNames<Rules> = Exclude<keyof Rules, typeof each | typeof deep>;

type EachRule<Rules> = typeof each extends keyof Rules ? Rules[typeof each] : undefined;

/** The resolver for conflicts at and below a tree of rules: its own, or the one from above. */
export type DeepOf<Rules, Above> = typeof deep extends keyof Rules
  ? OrAbove<Rules[typeof deep], Above>
  : Above;

type OrAbove<Own, Above> = Own extends undefined ? Above : Own;

/** Whether a resolver can answer `drop`. */
export type AnswersDrop<Resolver> = Resolver extends undefined | Ready
  ? never
  : Resolver extends (...parameters: never) => infer Answer
    ? typeof drop extends Answer
      ? true
      : never
    : never;

/** Whether some resolver that is asked about these two values can answer `drop`. */
export type MayDrop<Left, Right, Rule, Deep> = [DefinedKeepingName<Left>] extends [never]
  ? never
  : [DefinedKeepingName<Right>] extends [never]
    ? never
    : Rule extends AnyResolver
      ? AnswersDrop<Rule>
      : IsUntyped<Left | Right> extends true
        ? AnswersDrop<DeepOf<Rule, Deep>>
        : // Two plain objects are no conflict.
          [NotPlainOf<DefinedKeepingName<Left | Right>>] extends [never]
          ? never
          : AnswersDrop<DeepOf<Rule, Deep>>;

/** Whether any resolver that a tree applies to its own keys can answer `drop`. */
export type SomeRuleDrops<Rules, Deep> =
  AnswersDrop<Deep> | (Rules extends undefined ? never : RuleDrops<Rules[keyof Rules]>);

type RuleDrops<Rule> = Rule extends AnyResolver
  ? AnswersDrop<Rule>
  : AnswersDrop<DeepOf<Rule, undefined>>;
