// All that a ready resolver knows of a merge. The two may come from different copies of digwell.
import type { Members } from '../containers/kind.js';

/** A merge that is under way, standing at one place. */
export interface Merging {
  /** The keys from the root to this place, in a new array. */
  path(): unknown[];
  /** What two present children become under `rules` and the nearest `[deep]` resolver above. */
  mergeChild(key: unknown, left: unknown, right: unknown, rules: Members | undefined): unknown;
  /**
   * Records a new container as the merge's own, with any lookup table for it. Later inputs may then
   * extend it in place, which keeps `mergeAll` linear.
   */
  claim(container: object, index?: object): void;
  /** Whether a value was claimed, and no caller's code has seen it since. */
  owns(value: unknown): boolean;
  /** The lookup table that a container was claimed with, while it is owned. */
  indexOf(container: unknown): object | undefined;
  /** Counts `size` values of work on a container, and throws if shared parts cause too much. */
  count(container: object, size: number): void;
}

/** How a ready resolver works inside a merge. */
export type Step = (left: unknown, right: unknown, merging: Merging) => unknown;

/**
 * The key under which a ready resolver keeps its {@link Step}. Any change to {@link Merging} takes a
 * new number: a copy that finds no step under its own key calls the resolver like any other.
 */
export const stepKey: unique symbol = /* @__PURE__ */ Symbol.for('digwell.step.1');
