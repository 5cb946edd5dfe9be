import type { ToMergePatch } from '../../types/known/diff/merge-patch.js';
import { copyCost } from '../containers/allowance.js';
import { ownKeys } from '../containers/list.js';
import { isPlain } from '../containers/plain.js';
import { putOwn } from '../containers/write.js';
import { descend } from '../path/descend.js';
import { fail } from '../path/fail.js';
import { memberOf, mergeTarget } from './merge-target.js';
import { Walk } from './walk.js';

/**
 * Gives the JSON Merge Patch (RFC 7396) from one value to another: the members that changed, with
 * `null` for one that was removed. An array that changed comes whole. A member that has become
 * `null` cannot be written, and is a {@link PathError}.
 *
 * @param before - The data as it was.
 * @param after - The data as it is now.
 *
 * @example
 * ```ts
 * toMergePatch({ name: 'Ada', home: { city: 'Bath' } }, { name: 'Ada', home: { city: 'York' } });
 * // => { home: { city: 'York' } }
 * ```
 */
export function toMergePatch<Data>(before: Data, after: Data): ToMergePatch<Data> {
  // Only an object can say that nothing changed.
  if (!isPlain(after)) {
    if (after === undefined && before !== undefined) {
      fail('unsupported-value', 'A merge patch cannot remove the value', [], 'Use diff');
    }
    return after as never;
  }
  const walk = new Walk();
  /** The earlier data at each depth of the walk down the later. */
  const olds: unknown[] = [before];
  // Each step gives the patch for its place, or `undefined` if nothing changed there.
  const patch = descend<unknown>(after, (value, descent) => {
    const { path } = descent;
    const old = olds[path.length];
    if (!isPlain(value)) {
      if (walk.equal(old, value)) return undefined;
      if (value === null) {
        fail(
          'unsupported-value',
          'A merge patch cannot set null',
          path,
          'Leave the key out, or use diff',
        );
      }
      return value ?? null;
    }
    const target = mergeTarget(old, path);
    const keys = [...new Set([...ownKeys(value), ...ownKeys(target ?? {})])];
    descent.count(value, keys.length * copyCost);
    let changed = target ? undefined : {};
    for (const key of keys) {
      const member = memberOf(value, key);
      if (member === (olds[path.length + 1] = memberOf(target, key))) continue;
      const change = descent.into(key, member);
      if (change !== undefined) putOwn((changed ??= {}), key, change);
    }
    return changed;
  });
  return (patch ?? {}) as never;
}
