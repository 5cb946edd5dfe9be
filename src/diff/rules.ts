import type { Members } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { isPlain } from '../containers/plain.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { argumentsKey, type ListArguments } from '../merge/resolvers/arguments.js';
import { ruleAt } from '../merge/rules.js';
import { spell } from '../path/place.js';
import { deep } from '../path/selectors.js';

/** What the rules say at one place. It is `undefined` where they say nothing, there or below. */
export interface Scope {
  /** The rules for the keys of an object or Map. */
  readonly tree: Members | undefined;
  /** The rule for an array. */
  readonly list: ListArguments | undefined;
  /** The nearest `[deep]` rule, which holds for each array below that has none of its own. */
  readonly fallback: ListArguments | undefined;
}

function argumentsOf(rule: unknown): ListArguments | undefined {
  return typeof rule === 'function'
    ? (rule as { [argumentsKey]?: ListArguments })[argumentsKey]
    : undefined;
}

function scopeOf(rule: unknown, inherited: ListArguments | undefined): Scope | undefined {
  const tree = typeof rule === 'object' ? (rule as Members) : undefined;
  const fallback = argumentsOf(tree?.[deep]) ?? inherited;
  const list = argumentsOf(rule) ?? fallback;
  return tree || list ? { tree, list, fallback } : undefined;
}

/** As in a merge, a rule that stands alone holds at every depth. */
function scopeOfHow(how: unknown, inherited: ListArguments | undefined): Scope | undefined {
  return scopeOf(how, argumentsOf(how) ?? inherited);
}

/** Checks a caller's rules, and gives what they say at the root. */
export function rootScope(rules: unknown): Scope | undefined {
  if (rules === undefined) return undefined;
  // The loop also visits what is added during it, and each rule once, so a tree may hold itself.
  const found = new Map<unknown, unknown[]>([[rules, ['rules']]]);
  for (const [rule, path] of found) {
    const list = argumentsOf(rule);
    if (list) found.set(list.how, path);
    else if (isPlain(rule)) {
      if (isPlain(rule[deep]))
        wrongArgument(`${spell(path)}[deep]`, 'matchBy(…) or byIndex()', rule[deep]);
      for (const key of ownKeys(rule)) found.set(rule[key], [...path, key]);
    } else if (rule !== undefined)
      wrongArgument(spell(path), 'matchBy(…), byIndex() or rules', rule);
  }
  return scopeOfHow(rules, undefined);
}

/** The scope of a child of an object or Map. */
export function scopeAt(scope: Scope | undefined, key: unknown): Scope | undefined {
  return scope && scopeOf(scope.tree && ruleAt(scope.tree, key), scope.fallback);
}

/** The scope of each element of an array. */
export function elementScope(scope: Scope | undefined): Scope | undefined {
  if (!scope) return undefined;
  const { list, fallback } = scope;
  // A function is written for one sort of element, so it is not asked about the arrays inside them.
  const isSpent = list === fallback && typeof list?.key === 'function';
  return scopeOfHow(list?.how, isSpent ? undefined : fallback);
}
