import type { Kind } from '../containers/kind.js';
import { deep } from '../path/selectors.js';
import type { Step } from './steps.js';

/** A value that some path reaches. */
export interface Place {
  /** Its concrete key in its parent. */
  readonly key: unknown;
  readonly value: unknown;
  /** The steps that apply to the value. */
  readonly steps: Step[];
  /** Whether a path ends here. */
  isMatch: boolean;
  /** Whether a path comes here without the help of `deep`. */
  isNamed: boolean;
  /** Which container the value is, once it has been searched. */
  kind: Kind | undefined;
  /** The children that the search kept, if any. */
  below: Place[] | undefined;
}

export function newPlace(key: unknown, value: unknown): Place {
  return {
    key,
    value,
    steps: [],
    isMatch: false,
    isNamed: false,
    kind: undefined,
    below: undefined,
  };
}

/** Notes that the rest of a path, from `step` on, applies to a place. */
export function arrive(place: Place, step: Step | undefined): void {
  if (!step) place.isMatch = true;
  else if (!step.isDeep || !place.steps.includes(step)) {
    place.steps.push(step);
    // `deep` matches the value itself too.
    if (step.segment === deep) arrive(place, step.next);
  }
}

/** Notes that a step of its parent matches a place. */
export function follow(place: Place, step: Step): void {
  place.isNamed ||= !step.isDeep;
  arrive(place, step.segment === deep ? step : step.next);
}
