import type { ReadyName } from '../../../types/merge/resolvers.js';
import { newDraft, type Place } from '../place.js';
import type { Resolve } from '../rules.js';
import { step, type Step } from '../walk.js';

/** Makes a resolver that can be called like any other, and that a merge can also run in place. */
export function ready(name: ReadyName, inPlace: Step): unknown {
  const resolve: Resolve = (left, right, path: unknown) => {
    let place: Place = { left, right, parent: undefined, depth: 0, draft: newDraft() };
    // The keys above are linked in so that an inner resolver or an error gets the whole path.
    // `reduce` passes an index here, which is no path.
    for (const key of Array.isArray(path) ? (path as unknown[]) : []) {
      place = { ...place, key, parent: { ...place, left: undefined }, depth: place.depth + 1 };
    }
    return inPlace(place, undefined);
  };
  return Object.assign(resolve, { [step]: inPlace, [Symbol.toStringTag]: name });
}
