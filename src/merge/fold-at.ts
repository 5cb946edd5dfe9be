import type { Members } from '../containers/kind.js';
import { deep } from '../path/selectors.js';
import { drop } from './drop.js';
import { ruleAt, type Rule } from './rules.js';
import { Walk } from './walk.js';

/** The rule for one place, with the nearest `[deep]` resolver. A resolver on the way stands for it. */
function ruleAlong(tree: Members | undefined, keys: readonly unknown[]): Rule {
  let rule: Rule = tree;
  let fallback: unknown;
  for (const key of keys) {
    if (typeof rule !== 'object') break;
    fallback = rule[deep] ?? fallback;
    rule = ruleAt(rule, key);
  }
  if (typeof rule === 'function' || !fallback) return rule;
  return { ...rule, [deep]: rule?.[deep] ?? fallback };
}

/** Merges, from first to last, values that all belong at `keys`. It may give `drop`. */
export function foldAt(
  keys: readonly unknown[],
  values: readonly unknown[],
  tree: Members | undefined,
): unknown {
  const rule = ruleAlong(tree, keys);
  const walk = new Walk(values.length, [...keys]);
  return values.reduce((left, right) => {
    if (right === undefined) return left;
    return left === undefined || left === drop ? right : walk.mergeHere(left, right, rule);
  });
}
