import type { CheckedRepeatedHow } from '../../types/api/checked-rules.js';
import type { MergeAll } from '../../types/api/merge.js';
import type { GivenHow, HowFor } from '../../types/api/rules.js';
import type { ItemOf } from '../../types/known/merge/inputs.js';
import type { Branch, Branches, Entry } from '../../types/known/reshape/nest.js';
import { copyOf } from '../containers/copy.js';
import { isPlain } from '../containers/plain.js';
import { maxDepth } from '../containers/limits.js';
import { ownKeys } from '../containers/list.js';
import { isPropertyKey } from '../containers/read.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { fold } from '../merge/fold.js';
import { listOf } from '../merge/list-of.js';
import { refuseDepth } from '../merge/refuse.js';
import { treeOf } from '../merge/rules.js';
import { isSelector } from '../path/selectors.js';

/** The ways to the levels that were given the number 0 as a key, and so may be arrays. */
interface Level extends Map<PropertyKey, Level> {
  hasZero?: true;
}

/** Wraps one entry's value in an object for each key, and notes where its keys have a 0. */
function branchOf(entry: unknown, name: string, root: Level): unknown {
  if (!Array.isArray(entry)) wrongArgument(name, 'a [keys, value] pair', entry);
  const [keys, value] = entry as unknown[];
  if (!Array.isArray(keys)) wrongArgument(`${name}[0]`, 'an array of keys', keys);
  if (keys.length > maxDepth) refuseDepth(keys);
  if (!keys.length && !isPlain(value ?? {})) wrongArgument(`${name}[1]`, 'a plain object', value);
  const lastZero = keys.lastIndexOf(0);
  let level = root;
  for (const [index, key] of (keys as unknown[]).entries()) {
    if (!isPropertyKey(key) || isSelector(key)) {
      const wanted = isPropertyKey(key)
        ? 'a key that is no selector'
        : 'a string, number or symbol';
      wrongArgument(`${name}[0][${index}]`, wanted, key);
    }
    if (key === 0) level.hasZero = true;
    if (index >= lastZero) continue;
    const next = level.get(key) ?? (new Map() as Level);
    level.set(key, next);
    level = next;
  }
  if (value === undefined) return undefined;
  // A computed key is always an own key, `__proto__` too.
  return (keys as PropertyKey[]).reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
}

/** Turns the noted levels into arrays where their keys are exactly 0, 1, 2 and so on. */
function withArrays(node: unknown, level: Level, isRoot?: boolean): unknown {
  if (!isPlain(node)) return node;
  let result = node;
  for (const [key, below] of level) {
    if (!Object.hasOwn(node, key)) continue;
    const child = withArrays(node[key], below);
    if (child === node[key]) continue;
    // A copy, since the node may be a caller's value or one that a resolver has seen.
    if (result === node) result = copyOf(node, 'object');
    result[key] = child;
  }
  const keys = level.hasZero && !isRoot ? ownKeys(node) : [];
  return keys.length && keys.every((key, at) => key === String(at))
    ? Object.values(result)
    : result;
}

/**
 * Builds nested objects from `[keys, value]` pairs, merging those that meet as {@link mergeAll}
 * does. Below the root, a level whose keys are exactly the numbers 0, 1, 2… becomes an array.
 *
 * @param entries - Pairs of the keys that lead to a value, and the value. Any iterable will do.
 * @param how - Optional. A resolver for every conflict, or a tree of rules, as for {@link mergeWith}.
 *
 * @example
 * ```ts
 * const sales = { north: { tea: 1 }, south: { tea: 2 } };
 * nest(digEntries(sales, each, each).map(([[area, item], n]) => [[item, area], n]));
 * // => { tea: { north: 1, south: 2 } }
 * ```
 */
export function nest<
  Entries extends Iterable<Entry> | [],
  How extends HowFor<Branch<ItemOf<Entries>>, Branch<ItemOf<Entries>>> | undefined,
>(
  entries: Entries,
  how?: CheckedRepeatedHow<How, Branch<ItemOf<Entries>>>,
): MergeAll<Branches<Entries>, GivenHow<How>> {
  const root: Level = new Map();
  const branches = listOf('entries', entries).map((entry, index) =>
    branchOf(entry, `entries[${index}]`, root),
  );
  return withArrays(fold(branches, treeOf(how)), root, true) as never;
}
