// What a walk along a path remembers of shared parts: the containers that took it long. It does not
// enter one again that had no match, and pays for the rest from its allowance.
import { granted, spendOnRepeat, type Allowance } from '../containers/allowance.js';
import { PathError } from '../errors/path-error.js';
import { isSelector } from './selectors.js';

/** A container that takes no more steps than this is not remembered, so small data pays nothing. */
const cheapSteps = 256;

/** The work of one walk so far. */
export interface Tally extends Allowance {
  steps: number;
  matches: number;
  /** The step up to which repeated work has been paid for in advance. */
  paidTo: number;
  /** For each segment, the steps that its costly containers took, or 0 if they have no match. */
  readonly costs: Map<unknown, number>[];
}

/** One selector at work on one container, and the tally as it stood before. */
export interface Visit {
  readonly node: unknown;
  /** The index of the selector in the path. */
  readonly at: number;
  readonly steps: number;
  readonly matches: number;
}

export function startTally(): Tally {
  return { stepsLeft: granted, seen: undefined, steps: 0, matches: 0, paidTo: 0, costs: [] };
}

/** Begins a visit, unless the container is known to have no match from segment `at` on. */
export function enter(tally: Tally, node: unknown, at: number): Visit | undefined {
  const { steps, matches, costs } = tally;
  const cost = at < costs.length ? costs[at]?.get(node) : undefined;
  if (cost === 0) return undefined;
  if (cost && steps >= tally.paidTo) {
    spendOnRepeat(tally, cost);
    tally.paidTo = steps + cost;
  }
  return { node, at, steps, matches };
}

/** Ends a visit. If it was cut short at a cycle, it proves nothing by having found no match. */
export function leave(tally: Tally, visit: Visit, wasCutShort = false): void {
  const cost = tally.steps - visit.steps;
  if (cost <= cheapSteps) return;
  const mayMatch = wasCutShort || tally.matches > visit.matches;
  while (tally.costs.length <= visit.at) tally.costs.push(new Map());
  tally.costs[visit.at]?.set(visit.node, mayMatch ? cost : 0);
}

/** Ends a walk whose matches lie in parts that are shared too often to list them all. */
export function checkRepeats(tally: Tally, path: readonly unknown[]): void {
  if (tally.stepsLeft >= 0) return;
  throw new PathError(
    `Shared parts would be walked again for more than ${granted} steps. Narrow the path.`,
    { code: 'too-large', path, at: path.findIndex(isSelector) },
  );
}
