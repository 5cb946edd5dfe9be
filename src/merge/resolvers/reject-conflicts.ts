import type { RejectConflicts } from '../../../types/known/merge/resolvers.js';
import { MergeError } from '../../errors/merge-error.js';
import { placeOf } from '../../path/place.js';
import { ready } from './ready.js';
import { sameContent } from './same-content.js';

/**
 * A merge resolver that throws a {@link MergeError} unless the two values are equal in content.
 * A function or a class instance equals only itself.
 *
 * @example
 * ```ts
 * mergeWith({ ids: [1] }, { ids: [1], on: true }, rejectConflicts); // => { ids: [1], on: true }
 * ```
 */
export const rejectConflicts = /* @__PURE__ */ ready('rejectConflicts', (left, right, merging) => {
  if (left === right || sameContent(left, right, merging)) return right;
  const path = merging.path();
  throw new MergeError(`Different values at ${placeOf(path)}. Make them equal or add a rule.`, {
    code: 'conflict',
    path,
  });
}) as RejectConflicts;
