import type { Kind } from '../containers/kind.js';
import type { Rest, Step } from './steps.js';

/** A value that some path reaches. */
export interface Place {
  /** Its concrete key in its parent. */
  readonly key: unknown;
  readonly value: unknown;
  /** The steps that apply to the value. */
  steps: readonly Step[];
  /** The same list, once it is the place's own. Until a second path comes, it borrows the first's. */
  ownSteps: Step[] | undefined;
  /** Whether a path ends here. */
  isMatch: boolean;
  /** Whether a path comes here without the help of `deep`. */
  isNamed: boolean;
  isSearched: boolean;
  /** Which container the value is, once it has been searched. */
  kind: Kind | undefined;
  /** The children that the search kept, if any. */
  below: Place[] | undefined;
}

const noSteps: readonly Step[] = [];

export function newPlace(key: unknown, value: unknown): Place {
  return {
    key,
    value,
    steps: noSteps,
    ownSteps: undefined,
    isMatch: false,
    isNamed: false,
    isSearched: false,
    kind: undefined,
    below: undefined,
  };
}

/** Notes that the rest of a path applies to a place. */
export function arrive(place: Place, { steps, ends }: Rest): void {
  place.isMatch ||= ends;
  if (!place.steps.length) place.steps = steps;
  else {
    const own = (place.steps = place.ownSteps ??= [...place.steps]);
    for (const step of steps) if (!step.isDeep || !own.includes(step)) own.push(step);
  }
}

/** Notes that a step of its parent matches a place. */
export function follow(place: Place, step: Step): void {
  place.isNamed ||= !step.isDeep;
  arrive(place, step.rest);
}
