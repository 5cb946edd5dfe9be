import type { ReadyName } from '../../../types/known/merge/resolver-table.js';
import type { Ready } from '../../../types/known/merge/resolvers.js';
import { stepKey, type Step } from '../merging.js';
import type { Resolve } from '../rules.js';
import { Walk } from '../walk.js';

/** Makes a resolver that can be called like any other, and that a merge can also run as a step. */
export function ready<Name extends ReadyName>(name: Name, step: Step): Ready<Name> {
  const resolve: Resolve = (left, right, path: unknown) => {
    // The walk starts at the path, so that an inner resolver or an error gets the whole of it.
    // `reduce` passes an index here, which is no path.
    const keys = Array.isArray(path) ? [...(path as unknown[])] : [];
    return step(left, right, new Walk(2, keys));
  };
  return Object.assign(resolve, { [stepKey]: step, [Symbol.toStringTag]: name });
}
