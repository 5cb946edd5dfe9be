import { choiceOf, deep, type Choice } from '../path/selectors.js';

/** One segment of one path. Many may apply to the same container. */
export interface Step {
  readonly segment: unknown;
  /** The children that the segment picks. A key is a list of one. */
  readonly choice: Choice;
  /** What is left of the path at a child that the segment matches. */
  rest: Rest;
  /** Whether this segment or an earlier one is `deep`. */
  readonly isDeep: boolean;
  /** Tells it from every other step of the search. */
  readonly id: number;
  readonly path: readonly unknown[];
  /** The index of the segment in `path`. */
  readonly at: number;
}

/** What is left of a path at some value. */
export interface Rest {
  /** The steps that apply to the value. There is more than one where `deep` matches it itself. */
  readonly steps: readonly Step[];
  /** Whether the path ends at the value. */
  readonly ends: boolean;
}

/** A whole path, as it stands at the root. The ids of its steps count up from `firstId`. */
export function restOf(path: readonly unknown[], firstId: number): Rest {
  const deepAt = path.indexOf(deep);
  let rest: Rest = { steps: [], ends: true };
  for (let at = path.length - 1; at >= 0; at--) {
    const segment = path[at];
    // A second `deep` in a row adds no place.
    if (segment === deep && path[at + 1] === deep) continue;
    const choice = choiceOf(segment) ?? [segment];
    const isDeep = deepAt >= 0 && at >= deepAt;
    const step: Step = { segment, choice, rest, isDeep, id: firstId + at, path, at };
    // `deep` applies again to each child.
    if (segment === deep) step.rest = rest = { steps: [step, ...rest.steps], ends: rest.ends };
    else rest = { steps: [step], ends: false };
  }
  return rest;
}
