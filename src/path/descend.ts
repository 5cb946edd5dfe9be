import { newAllowance, spend, spendOnRepeat } from '../containers/allowance.js';
import { maxDepth } from '../containers/limits.js';
import { failCycle, failTooDeep, failTooLarge } from './fail.js';

/** Makes something of one value. It goes on to those children that it wants, by `descent.into`. */
type Convert<Result> = (value: unknown, descent: Descent<Result>) => Result;

/**
 * The walker for a whole value, with no path to follow. It refuses a cycle, too great a depth and
 * shared parts that repeat too often.
 */
export class Descent<Result> {
  /** The keys that lead to the value at hand. The array changes as the walk goes on. */
  readonly path: unknown[] = [];
  /** At most `maxDepth` long and nearly always short, so a scan is quicker than a Set. */
  readonly #ancestors: unknown[];
  readonly #allowance = newAllowance();
  readonly #convert: Convert<Result>;

  constructor(root: unknown, convert: Convert<Result>) {
    this.#ancestors = [root];
    this.#convert = convert;
  }

  /** Converts one child of the value at hand. */
  into(key: unknown, child: unknown): Result {
    const { path } = this;
    if (path.push(key) > maxDepth) failTooDeep(path);
    const isObject = typeof child === 'object';
    if (isObject && this.#ancestors.includes(child)) failCycle(path);
    if (isObject) this.#ancestors.push(child);
    const result = this.#convert(child, this);
    if (isObject) this.#ancestors.pop();
    path.pop();
    return result;
  }

  /** Counts the steps that a container takes. */
  count(container: object, steps: number): void {
    if (!spend(this.#allowance, container, steps)) failTooLarge(this.path);
  }

  /** Counts steps on a part that is known to have been met before. */
  countRepeat(steps: number): void {
    if (!spendOnRepeat(this.#allowance, steps)) failTooLarge(this.path);
  }
}

/** What `convert` makes of a value. */
export function descend<Result>(root: unknown, convert: Convert<Result>): Result {
  return convert(root, new Descent(root, convert));
}
