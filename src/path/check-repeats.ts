import { PathError } from '../errors/path-error.js';
import { isSelector } from './selectors.js';
import type { Tally } from './tally.js';

/** How many steps a walk may spend on parts that it has been through before. */
const maxRepeats = 10_000_000;

/** Ends a walk whose matches lie in parts that are shared too often to list them all. */
export function checkRepeats(tally: Tally, path: readonly unknown[]): void {
  if (tally.repeats <= maxRepeats) return;
  throw new PathError(
    `Shared parts would be walked again for more than ${maxRepeats} steps. Narrow the path.`,
    { code: 'too-large', path, at: path.findIndex(isSelector) },
  );
}
