import type { drop } from '../../src/merge/drop.js';
import type { deep, each } from '../../src/path/selectors.js';
import type { SpellingsOfKey } from '../base/keys.js';
import type { AnyArray } from '../base/kinds.js';
import type { Problem } from '../base/problem.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric, OnceKnown } from '../checker/generic.js';
import type { NotOffered } from '../checker/not-offered.js';
import type { Skipped } from '../known/merge/inputs.js';
import type { ReadyName, TraitOf } from '../known/merge/resolver-table.js';
import type { Aligning, Elements, Matching, Ready } from '../known/merge/resolvers.js';
import type { AnyResolver } from '../known/merge/rule-at.js';
import type { DeclaredElementOf, NotPlain, PlainOf } from '../known/merge/sides.js';
import type {
  AnyChild,
  ChildAt,
  DeepResolver,
  ElementOf,
  ReadyFor,
  Resolver,
  RuleSlots,
  SidePair,
  SidesForRules,
  SidesOf,
} from './rules.js';

/**
 * The `how` of a merge: `How` itself wherever it is right, and something that it does not fit
 * wherever it is wrong, so that the error falls on that very key.
 */
export type CheckedHow<How, Left, Right, Repeats = false> =
  // Until `How` is inferred it is its constraint, which must reach the argument as it is.
  Ready extends How
    ? How
    : // A call of `matchBy` that is itself the argument sees `never` here, and needs its elements.
      [How] extends [never]
      ? ReadyFor<[Left, Right]>
      : // Behind `infer`, the check takes no part in inferring `How` or in typing its resolvers, and
        // the compiler does not measure its variance.
        [How, UnlessSkipped<Left>, UnlessSkipped<Right>, Repeats] extends [
            infer Given,
            infer First,
            infer Second,
            infer Again,
          ]
        ? CheckTop<Given, First, Second, Again> extends infer Checked extends object | undefined
          ? Checked
          : never
        : never;

/** Where many values meet, a resolver's answer comes back to it as its next left value. */
export type CheckedRepeatedHow<How, Item> = CheckedHow<How, Item, Item, true>;

type UnlessSkipped<Value> = Value extends Skipped ? never : Value;

type CheckTop<How, Left, Right, Repeats> = How extends AnyResolver | undefined
  ? CheckDeep<How, Left, Right, Repeats>
  : CheckTree<How, Left, Right, Repeats>;

// A ready resolver may be asked about any conflict: where it does not fit, the right wins.
type CheckDeep<How, Left, Right, Repeats> = How extends Ready | undefined
  ? How
  : CheckFunction<How, DeepResolver<Left, Right>, Repeats>;

export type CheckFunction<How, Expected, Repeats> =
  TakesInputs<How> extends true
    ? Problem<'it would merge the path in too: write (a, b) => merge(a, b)'>
    : How extends Expected
      ? [Repeats, How] extends [true, (left: infer Left, ...rest: never) => unknown]
        ? How extends (...parameters: never) => Left | typeof drop | undefined
          ? How
          : Problem<'its answer comes back as the next left: annotate left to take it'>
        : How
      : How extends (...parameters: never) => Ready<infer Name extends ReadyName>
        ? `call ${Name}(…)`
        : Expected;

/** Whether a function takes any number of inputs, as `merge` and `override` do. */
type TakesInputs<How> = How extends (...inputs: infer Inputs) => unknown
  ? number extends Inputs['length']
    ? IsUntyped<Inputs[number]> extends true
      ? false
      : Skipped extends Inputs[number]
        ? true
        : false
    : false
  : false;

type CheckRule<Rule, Here extends SidePair, Repeats> = Rule extends undefined
  ? Rule
  : // Constrained, since a symbol such as `drop` has a tag too.
    Rule extends Ready<infer Name extends ReadyName>
    ? ResolverFits<Rule, SidesForRules<Here>[0], SidesForRules<Here>[1], Repeats> extends true
      ? Rule
      : `${Name} needs ${TraitOf<'needs', Rule>} on both sides`
    : // A value that is no rule at all is told what a resolver here would look like.
      Rule extends NotPlain
      ? CheckFunction<Rule, Resolver<Here[0], Here[1]>, Repeats>
      : CheckTree<Rule, SidesForRules<Here>[0], SidesForRules<Here>[1], Repeats>;

type StrayKeys<Key, Left, Right> = Key extends typeof each | typeof deep
  ? never
  : [SpellingsOfKey<Key> & keyof (RuleSlots<Left> & RuleSlots<Right>)] extends [never] // A member of a string enum is a key by its value.
    ? Key extends `${Extract<keyof (RuleSlots<Left> & RuleSlots<Right>), string>}`
      ? never
      : Key
    : never;

type CheckTree<Tree, Left, Right, Repeats, Strays = StrayKeys<keyof Tree, Left, Right>> = [
  Strays,
] extends [never]
  ? {
      [Key in keyof Tree]: Key extends typeof deep
        ? CheckDeep<Tree[Key], Left, Right, Repeats>
        : Key extends typeof each
          ? [Left | Right] extends [AnyArray | null]
            ? 'rules do not enter an array: use matchBy or byIndex'
            : CheckBetween<Tree[Key], AnyChild<Left>, AnyChild<Right>, Repeats>
          : CheckBetween<Tree[Key], ChildAt<Left, Key>, ChildAt<Right, Key>, Repeats>;
    }
  : RulesFor<Left | Right, Strays>;

/**
 * What a tree with a stray key is held against. In a literal that key is an excess property, and
 * the compiler suggests a known one. A tree in a variable fails on the missing member instead.
 */
type RulesFor<Data, Stray> = Record<
  `the data has no key ${Stray extends string | number ? Stray : 'of that symbol'}`,
  never
> &
  RuleSlots<Data> &
  Partial<Record<typeof each | typeof deep, unknown>> &
  NotOffered;

type CheckBetween<Rule, Left, Right, Repeats> = CheckRule<Rule, SidesOf<Left, Right>, Repeats>;

/** Whether some pair of values at a place suits a ready resolver, and the arguments that made it. */
type ResolverFits<Rule, Left, Right, Repeats> = true extends TraitOf<'fits', Rule, Left, Right> &
  (Rule extends Matching<infer Key, infer How>
    ? ElementsHaveKey<Left, Key> &
        ElementsHaveKey<Right, Key> &
        FitsElements<Rule, How, ElementOf<Left>, ElementOf<Right>, Repeats>
    : Rule extends Aligning<infer How>
      ? FitsElements<Rule, How, ElementOf<Left>, ElementOf<Right>, Repeats>
      : unknown)
  ? true
  : false;

/** A generic element is asked by itself first, since its constraint lacks a key such as `K extends keyof T`. */
type ElementsHaveKey<List, Key, Own = DeclaredElementOf<List>> =
  IsAssignable<
    [IsGeneric<Own, OnceKnown<List>>, Key],
    [true, keyof Own | ((element: Own) => unknown)],
    OnceKnown<List>
  > extends true
    ? true
    : HasKey<ElementOf<List>, Key>;

// An empty array literal has no elements to judge by.
type HasKey<Element, Key> = [Element] extends [never]
  ? true
  : IsUntyped<Element> extends true
    ? true
    : [PlainOf<Element>] extends [never]
      ? never
      : Key extends AnyResolver
        ? Key extends (element: PlainOf<Element>) => unknown
          ? true
          : never
        : [Key & keyof RuleSlots<Element>] extends [never]
          ? never
          : true;

type FitsElements<Rule, How, Left, Right, Repeats> =
  How extends CheckTop<How, Left, Right, Repeats>
    ? true
    : // One written in place knew its elements, and has reported its own faults.
      Elements<unknown, unknown> extends Pick<Rule, typeof Symbol.species & keyof Rule>
      ? never
      : How extends CheckTop<How, Left, Right, false>
        ? never
        : true;
