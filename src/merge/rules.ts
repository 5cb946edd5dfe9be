import type { Members } from '../containers/kind.js';
import { isPlain } from '../containers/plain.js';
import { ownKeys } from '../containers/list.js';
import { hasOwn, isPropertyKey } from '../containers/read.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { spell } from '../path/place.js';
import { deep, each } from '../path/selectors.js';

export type Resolve = (left: unknown, right: unknown, path: unknown[]) => unknown;

/** What applies at one place: a resolver for its whole values, rules for its keys, or nothing. */
export type Rule = Resolve | Members | undefined;

/** Checks a caller's `how` and gives it as a tree: a lone resolver is one for every conflict. */
export function treeOf(how: unknown): Members | undefined {
  if (typeof how === 'function') return { [deep]: how };
  // The loop also visits what is added during it, and each tree once, so a tree may hold itself.
  const found = new Map<unknown, unknown[]>([[how, ['how']]]);
  for (const [rule, path] of found) {
    if (isPlain(rule)) {
      for (const key of ownKeys(rule)) {
        const child = rule[key];
        if (child === undefined || typeof child === 'function') continue;
        if (key === deep) wrongArgument(`${spell(path)}[deep]`, 'a function', child);
        found.set(child, [...path, key]);
      }
    } else if (rule !== undefined) wrongArgument(spell(path), 'a function or rules', rule);
  }
  return how as Members | undefined;
}

/** The rule for one key of the data: the one that names it, or else the one for `each`. */
export function ruleAt(tree: Members, key: unknown): Rule {
  const named = isPropertyKey(key) && hasOwn(tree, key) ? tree[key] : undefined;
  return (named ?? tree[each]) as Rule;
}
