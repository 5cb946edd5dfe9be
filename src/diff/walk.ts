import { newAllowance, spend } from '../containers/allowance.js';
import { maxDepth } from '../containers/limits.js';
import { failCycle, failTooDeep, failTooLarge } from '../path/fail.js';
import { Comparison } from './comparison.js';

/** How many unequal values with one hash are told apart. Any more are taken to equal nothing. */
const maxAlike = 16;

/** Where a walk down two values stands. It has the limits of a merge. One instance serves one call. */
export class Walk {
  /** The keys that lead to the pair at hand. The array changes as the walk goes on. */
  readonly path: unknown[] = [];
  readonly #befores: unknown[] = [];
  readonly #afters: unknown[] = [];
  readonly #allowance = newAllowance();
  readonly #comparison = new Comparison();

  /** Adds a key to the path. The caller takes it off again. */
  push(key: unknown): void {
    if (this.path.push(key) > maxDepth) failTooDeep(this.path);
  }

  /** Goes into two containers, until `leave`. A cycle on one side alone ends with the other side. */
  enter(before: unknown, after: unknown): void {
    const befores = this.#befores;
    for (let depth = 0; depth < befores.length; depth++) {
      if (befores[depth] === before && this.#afters[depth] === after) failCycle(this.path);
    }
    befores.push(before);
    this.#afters.push(after);
  }

  leave(): void {
    this.#befores.pop();
    this.#afters.pop();
  }

  /** Counts the steps that a container takes. */
  count(container: object, steps: number): void {
    if (!spend(this.#allowance, container, steps)) failTooLarge(this.path);
  }

  equal(before: unknown, after: unknown): boolean {
    if (before === after) return true;
    if (typeof before !== 'object') return Object.is(before, after);
    // One comparison always ends soon, but very many of them may each go through one shared part.
    if (this.#comparison.allowance.stepsLeft < 0) failTooLarge(this.path);
    return this.#comparison.equal(before, after);
  }

  /** Makes a function that numbers values from 0, and gives equal values the same number. */
  numbering(): (value: unknown) => number {
    const firsts: unknown[] = [];
    /** For each number, the one before it that has the same hash, or -1. */
    const alike: number[] = [];
    const lastByHash = new Map<number, number>();
    return (value) => {
      const hash = this.#comparison.hash(value);
      const last = lastByHash.get(hash) ?? -1;
      for (
        let at = last, tries = 0;
        at >= 0 && tries < maxAlike;
        at = alike[at] as number, tries++
      ) {
        if (this.equal(firsts[at], value)) return at;
      }
      lastByHash.set(hash, firsts.length);
      alike.push(last);
      return firsts.push(value) - 1;
    };
  }
}
