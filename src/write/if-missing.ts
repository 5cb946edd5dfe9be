import { kindOf } from '../containers/kind.js';
import { wrongArgument } from '../errors/wrong-argument.js';

/** What a write does where the place that it needs is not there. */
export type IfMissing = 'create' | 'skip' | 'throw';

const choices: readonly unknown[] = ['create', 'skip', 'throw'];
const wanted = "{ ifMissing: 'create' | 'skip' | 'throw' }";

/**
 * The choice that a write's fourth argument makes. A call with more arguments than that comes from
 * the likes of `map` and `forEach`, which pass an index and an array, not options.
 */
export function ifMissingOf(lastArguments: readonly unknown[]): IfMissing {
  const options = lastArguments[0];
  if (options === undefined || lastArguments.length > 1) return 'create';
  if (kindOf(options) !== 'object') wrongArgument('The options', wanted, options);
  // Own keys only, so that a polluted prototype cannot switch writes off.
  let choice: unknown = 'create';
  for (const [key, value] of Object.entries(options as object)) {
    if (key !== 'ifMissing') {
      throw new TypeError(`The options must be ${wanted}, but have the key "${key}".`);
    }
    if (value !== undefined) choice = value;
  }
  if (!choices.includes(choice)) wrongArgument('ifMissing', "'create', 'skip' or 'throw'", choice);
  return choice as IfMissing;
}
