import type { OneOf, SelectorName, deep, each } from '../../src/path/selectors.js';
import type { Unchecked } from '../../src/path/unchecked.js';
import type { AnyPredicate } from './predicates.js';

/** Each selector's type, and what it matches. It must agree with `choiceOf` at run time. */
type Selectors = AnyRowOf<{
  each: { type: Each; matches: 'every child' };
  deep: { type: Deep; matches: 'descendants' };
  oneOf: { type: AnyOneOf; matches: 'named keys' };
  predicate: { type: AnyPredicate; matches: 'some children' };
}>;

/** A selector that the run time has and the table lacks is an error here. */
type AnyRowOf<Table extends Record<SelectorName, SelectorRow>> = Table[SelectorName];

/** A new selector matches `'some children'`, unless it always picks them all. */
type SelectorRow =
  | { type: unknown; matches: 'every child' | 'some children' }
  | { type: AnyOneOf; matches: 'named keys' }
  | { type: Deep; matches: 'descendants' };

export type Each = typeof each;
export type Deep = typeof deep;
export type AnyOneOf = OneOf<readonly unknown[]>;

/** To the types a key marked by `unchecked` is a selector too: it may match anything, or nothing. */
export type AnySelector = Selectors['type'] | Unchecked;

/** The selectors that are sure to match each child that is present. */
export type EveryChildSelector = Extract<Selectors, { matches: 'every child' }>['type'];

/** The selectors that suit any container, since they hold no key and no test to check against it. */
export type UniversalSelector = Exclude<Selectors['type'], AnyOneOf | AnyPredicate>;

/** The keys that a `oneOf` was given. */
export type KeysOfOneOf<Given extends AnyOneOf> = Given['digwell.oneOf'][number];

/** Whether any segment is a selector. `unknown` is a predicate that the compiler has yet to read. */
export type HasSelector<Path extends readonly unknown[]> = unknown extends Path[number]
  ? true
  : [Extract<Path[number], AnySelector>] extends [never]
    ? false
    : true;
