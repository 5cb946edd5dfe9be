import type { MergePatchFor } from '../../types/api/diff.js';
import type { MergePatched } from '../../types/known/diff/merge-patch.js';
import { copyCost } from '../containers/allowance.js';
import { isEnumerable, ownKeys } from '../containers/list.js';
import { copyClassless, isPlain } from '../containers/plain.js';
import { putOwn, removeChild } from '../containers/write.js';
import { descend } from '../path/descend.js';
import { memberOf, mergeTarget } from './merge-target.js';

/**
 * Applies a JSON Merge Patch (RFC 7396): objects are merged, `null` removes a key, and any other
 * value replaces what is there. The result has the data's type if the patch is sure to keep it, and
 * is `unknown` otherwise.
 *
 * @param data - The data to patch. It is not changed.
 * @param patch - The members to change. It may come from outside.
 *
 * @example
 * ```ts
 * mergePatch({ name: 'Ada', home: { city: 'Bath', zip: 'BA1' } }, { home: { zip: null } });
 * // => { name: 'Ada', home: { city: 'Bath' } }
 * ```
 */
export function mergePatch<Data, const Given extends MergePatchFor<Data>>(
  data: Data,
  patch: Given,
): MergePatched<Data, Given> {
  /** The data at each depth of the walk down the patch. */
  const olds: unknown[] = [data];
  return descend<unknown>(patch, (given, descent) => {
    const depth = descent.path.length;
    if (!isPlain(given)) return given === undefined ? olds[depth] : given;
    const target = mergeTarget(olds[depth], descent.path);
    const keys = ownKeys(given);
    descent.count(given, keys.length * copyCost);
    let copy = target ? undefined : {};
    for (const key of keys) {
      const member = given[key];
      const old = (olds[depth + 1] = memberOf(target, key));
      const value = member === null ? undefined : descent.into(key, member);
      if (Object.is(value, old) && !(member === null && target && isEnumerable(target, key)))
        continue;
      if (!copy) {
        copy = copyClassless(target as typeof given);
        descent.count(target as object, Object.keys(copy).length * copyCost);
      }
      if (member === null) removeChild(copy, 'object', key);
      else putOwn(copy, key, value);
    }
    return copy ?? target;
  }) as never;
}
