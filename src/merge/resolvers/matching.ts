import { copyCost } from '../../containers/allowance.js';
import { kindOf } from '../../containers/kind.js';
import { isPlain } from '../../containers/plain.js';
import { childOf, isPropertyKey } from '../../containers/read.js';
import { wrongArgument } from '../../errors/wrong-argument.js';
import type { Merging } from '../merging.js';
import { treeOf } from '../rules.js';
import { keepLeft } from './keep-left.js';
import { ready } from './ready.js';

type IdOf = (item: unknown) => unknown;

function isRow(item: unknown): boolean {
  return kindOf(item) === 'object';
}

/** The resolver that `matchBy` makes. */
export function matching(key: unknown, how: unknown): unknown {
  const isNamed = isPropertyKey(key);
  if (!isNamed && typeof key !== 'function') {
    wrongArgument('key', 'a string, number, symbol or function', key);
  }
  const idOfRow = isNamed ? (item: unknown) => childOf(item, key) : (key as IdOf);
  const idOf: IdOf = (item) => (isRow(item) ? idOfRow(item) : undefined);
  // The key is what matched, not a conflict: `sum` must not add two ids.
  const tree = isNamed ? { ...treeOf(how), [key]: keepLeft } : treeOf(how);
  // A function is written for one sort of element, so it is not asked about the arrays inside them.
  const underWay = new WeakSet<Merging>();
  return ready('matchBy', (left, right, merging) => {
    if (underWay.has(merging) || !Array.isArray(left) || !Array.isArray(right)) return right;
    const index = merging.indexOf(left);
    const isOwn = index instanceof Map;
    // With no row on either side, these are not the lists that it is meant for.
    if (!isOwn && !right.some(isRow) && !left.some(isRow)) return right as unknown[];
    const result = (isOwn ? left : []) as unknown[];
    const positions = (isOwn ? index : new Map()) as Map<unknown, number>;
    const append = (item: unknown, id: unknown): void => {
      if (id !== undefined && !positions.has(id)) positions.set(id, result.length);
      result.push(item);
    };
    if (!isOwn) {
      for (const item of left as unknown[]) append(item, idOf(item));
      merging.count(left, result.length * copyCost);
      merging.claim(result, positions);
    }
    merging.count(right, right.length * copyCost);
    if (!isNamed) underWay.add(merging);
    for (const item of right) {
      const id = idOf(item);
      const at = positions.get(id);
      if (at === undefined) append(item, id);
      // An instance cannot be merged, and must keep its place in the table, so it is replaced.
      else if (!isPlain(item) || !isPlain(result[at])) result[at] = item;
      else {
        result[at] = merging.mergeChild(at, result[at], item, tree);
        // The merge may have changed what a function reads. The next input then needs a new table.
        if (!isNamed && positions.get(idOf(result[at])) !== at) merging.claim(result);
      }
    }
    underWay.delete(merging);
    return result;
  });
}
