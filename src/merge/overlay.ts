import { isLiteral, kindOf, type Members } from '../containers/kind.js';
import { isPlain } from '../containers/plain.js';
import { maxDepth } from '../containers/limits.js';

function hasSymbols(object: object): boolean {
  return Object.getOwnPropertySymbols(object).length > 0;
}

function hasSameKeys(left: Members, right: Members): boolean {
  const keys = Object.keys(left);
  let index = 0;
  // Keys are interned, so each of these comparisons is of two pointers.
  for (const key in right) if (key !== keys[index++]) return false;
  return index === keys.length;
}

/**
 * The fast path of `merge`, for two trees of object literals with string keys. It gives
 * `undefined` on meeting anything else that merges, and the general walker then starts afresh.
 */
export function overlay(left: unknown, right: unknown, depth = 0): Members | undefined {
  if (!isLiteral(left) || !isLiteral(right) || depth >= maxDepth) return undefined;
  if (hasSymbols(left) || hasSymbols(right)) return undefined;
  // Where the right has every key it is the answer already, bar the children mended below.
  // Elsewhere the engine's own spread is faster than any loop of stores.
  let result = depth && hasSameKeys(left, right) ? right : { ...left, ...right };
  // Inside `for…in` the engine reads `right[key]` by position, with no lookup by name.
  for (const key in right) {
    const value = right[key];
    // A primitive always wins, so the left's value, a slow lookup among many shapes, is not read.
    if (typeof value === 'object' ? !value : value !== undefined) continue;
    if (!Object.hasOwn(right, key)) return undefined;
    const hasKey = Object.hasOwn(left, key);
    let merged = hasKey ? left[key] : undefined;
    if (value !== undefined) {
      if (merged === value) continue;
      if (!(isPlain(value) ? isPlain(merged) : kindOf(value) === 'map')) continue;
      merged = overlay(merged, value, depth + 1);
      if (!merged) return undefined;
      if (merged === value) continue;
    }
    if (result === right) result = { ...right };
    // The key is an own key of the result, so this is safe for `__proto__` too.
    if (hasKey) result[key] = merged;
    else Reflect.deleteProperty(result, key);
  }
  return result;
}
