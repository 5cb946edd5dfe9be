import { keysNamedBy } from '../path/matches.js';
import { deep, isSelector } from '../path/selectors.js';

/** One segment of one path. Many may apply to the same container. */
export interface Step {
  readonly segment: unknown;
  /** The rest of the path, or `undefined` after the last segment. */
  readonly next: Step | undefined;
  /** The keys that the segment names, or `undefined` if it goes through all the children. */
  readonly keys: readonly unknown[] | undefined;
  /** Whether this segment or an earlier one is `deep`. */
  readonly isDeep: boolean;
  /** Tells it from every other step of the search. */
  readonly id: number;
  readonly path: readonly unknown[];
}

/** The first step of a path, or `undefined` for the empty path. Ids count up from `firstId`. */
export function firstStepOf(path: readonly unknown[], firstId: number): Step | undefined {
  const deepAt = path.indexOf(deep);
  let next: Step | undefined;
  for (let at = path.length - 1; at >= 0; at--) {
    const segment = path[at];
    const keys = isSelector(segment) ? keysNamedBy(segment) : [segment];
    next = { segment, next, keys, isDeep: deepAt >= 0 && at >= deepAt, id: firstId + at, path };
  }
  return next;
}
