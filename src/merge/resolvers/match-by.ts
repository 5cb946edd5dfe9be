import type { CheckedHow } from '../../../types/signatures/checked-how.js';
import type { MatchBy } from '../../../types/merge/resolvers.js';
import type { ElementHow, GivenHow, MatchKey } from '../../../types/signatures/how.js';
import { copyCost } from '../../containers/allowance.js';
import { kindOf } from '../../containers/kind.js';
import { isPlain } from '../../containers/plain.js';
import { childOf, isPropertyKey } from '../../containers/read.js';
import { wrongArgument } from '../../errors/wrong-argument.js';
import { treeOf } from '../rules.js';
import { keepLeft } from './keep-left.js';
import { ready } from './ready.js';

function isObjectList(value: unknown): value is unknown[] {
  // Unlike `every`, `findIndex` also visits holes.
  return Array.isArray(value) && value.findIndex((item) => kindOf(item) !== 'object') < 0;
}

/**
 * Makes a merge resolver for two arrays of objects: elements with the same `key` are merged, by
 * `how` if given, and the rest are appended. For any other pair the right wins.
 *
 * @example
 * ```ts
 * const cart = { items: [{ id: 1, qty: 1 }] };
 * mergeWith(cart, { items: [{ id: 1, qty: 2 }] }, { items: matchBy('id', { qty: sum }) });
 * // => { items: [{ id: 1, qty: 3 }] }
 * ```
 */
export function matchBy<
  const Key extends MatchKey<Left, Right>,
  How extends ElementHow<Left, Right> | undefined,
  Left = unknown,
  Right = unknown,
>(key: Key, how?: CheckedHow<How, Left, Right>): MatchBy<Key, GivenHow<How>, Left, Right> {
  if (!isPropertyKey(key)) wrongArgument('key', 'a string, number or symbol', key);
  // The key is what matched, not a conflict: `sum` must not add two ids.
  const tree = { ...treeOf(how), [key]: keepLeft };
  return ready('matchBy', (left, right, merging) => {
    const index = merging.indexOf(left);
    const isOwn = index instanceof Map;
    if (!isObjectList(right) || (!isOwn && !isObjectList(left))) return right;
    const result = (isOwn ? left : []) as unknown[];
    const positions = (isOwn ? index : new Map()) as Map<unknown, number>;
    const append = (item: unknown, id: unknown): void => {
      if (id !== undefined && !positions.has(id)) positions.set(id, result.length);
      result.push(item);
    };
    if (!isOwn) {
      for (const item of left as unknown[]) append(item, childOf(item, key));
      merging.count(left as object, result.length * copyCost);
      merging.claim(result, positions);
    }
    merging.count(right, right.length * copyCost);
    for (const item of right) {
      const id = childOf(item, key);
      const at = positions.get(id);
      if (at === undefined) append(item, id);
      // An instance cannot be merged, and must keep its place in the table, so it is replaced.
      else if (!isPlain(item) || !isPlain(result[at])) result[at] = item;
      else result[at] = merging.mergeChild(at, result[at], item, tree);
    }
    return result;
  }) as MatchBy<Key, GivenHow<How>, Left, Right>;
}
