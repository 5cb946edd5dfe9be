import {
  copyCost,
  newAllowance,
  spendAboveReserve,
  type Allowance,
} from '../containers/allowance.js';
import { isLiteral, kindOf, type Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { allValues, areSameKeys } from '../containers/members.js';
import { isPlain } from '../containers/plain.js';
import { hasOwn } from '../containers/read.js';
import { drop } from './drop.js';
import { newSweep, withoutDrops, type Sweep } from './sweep.js';

function hasSymbols(object: object): boolean {
  return Object.getOwnPropertySymbols(object).length > 0;
}

function overlayAt(
  left: Members,
  right: Members,
  depth: number,
  allowance: Allowance,
  sweep: Sweep,
): Members | undefined {
  if (!isLiteral(left) || !isLiteral(right) || hasSymbols(right) || depth >= maxDepth)
    return undefined;
  const leftKeys = Object.keys(left);
  const keys = Object.keys(right);
  const isPaid =
    spendAboveReserve(allowance, left, leftKeys.length * copyCost) &&
    spendAboveReserve(allowance, right, keys.length * copyCost);
  if (!isPaid) return undefined;
  // Where the right has every key it is the answer already, bar the children mended below.
  // Elsewhere the engine's own spread is faster than any loop of stores.
  let result = areSameKeys(leftKeys, keys) && !hasSymbols(left) ? right : { ...left, ...right };
  const values = allValues(right, keys);
  for (let at = 0; at < keys.length; at++) {
    const value = values[at];
    if (value === drop) return undefined;
    // A primitive always wins, so the left's value, a slow lookup among many shapes, is not read.
    if (typeof value === 'object' ? !value : value !== undefined) continue;
    if (value !== undefined && !isPlain(value)) {
      if (kindOf(value) === 'map') return undefined;
      continue;
    }
    const key = keys[at] as string;
    const hasKey = hasOwn(left, key);
    let merged = hasKey ? left[key] : undefined;
    if (value) {
      if (merged === value) continue;
      if (!isPlain(merged)) {
        if (withoutDrops(value, sweep) !== value) return undefined;
        continue;
      }
      merged = overlayAt(merged, value, depth + 1, allowance, sweep);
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

/**
 * The fast path of `merge`, for two trees of object literals with string keys. It gives
 * `undefined` on meeting anything else that merges, a `drop`, or much that repeats, and the walker then starts afresh.
 */
export function overlay(left: unknown, right: unknown): Members | undefined {
  if (!isPlain(left) || !isPlain(right)) return undefined;
  const result = overlayAt(left, right, 0, newAllowance(), newSweep());
  return result === right ? { ...right } : result;
}
