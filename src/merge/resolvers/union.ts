import type { Union } from '../../../types/known/merge/resolvers.js';
import { copyCost } from '../../containers/allowance.js';
import type { Merging } from '../merging.js';
import { join } from './join.js';
import { ready } from './ready.js';

function unite(left: unknown[], right: unknown[], merging: Merging): unknown[] {
  const index = merging.indexOf(left);
  const isOwn = index instanceof Set;
  const seen = isOwn ? index : new Set();
  const result = isOwn ? left : [];
  if (!isOwn) merging.claim(result, seen);
  for (const items of isOwn ? [right] : [left, right]) {
    merging.count(items, items.length * copyCost);
    for (const item of items) {
      if (!seen.has(item)) result.push(item);
      seen.add(item);
    }
  }
  return result;
}

/**
 * A merge resolver that joins two arrays or two Sets and keeps each item once. Items compare as in
 * a Set, so objects go by identity: see {@link matchBy}. For any other pair the right wins.
 *
 * @example
 * ```ts
 * mergeWith({ tags: ['a', 'b'] }, { tags: ['b', 'c'] }, union); // => { tags: ['a', 'b', 'c'] }
 * ```
 */
export const union = /* @__PURE__ */ ready('union', (left, right, merging) =>
  Array.isArray(left) && Array.isArray(right)
    ? unite(left, right, merging)
    : join(left, right, merging),
) as Union;
