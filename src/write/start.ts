import { maxDepth } from '../containers/limits.js';
import { segmentsOf } from '../path/segments-of.js';
import { isSelector } from '../path/selectors.js';
import { startTally } from '../path/tally.js';
import { checkStars } from './check-stars.js';
import { creates } from './if-missing.js';
import { refuse } from './refuse.js';
import type { Operation, Strategy, Write } from './write.js';

/** The index after the last selector, or 0 if there is none. */
function afterSelectors(path: readonly unknown[]): number {
  let at = path.length;
  while (at && !isSelector(path[at - 1])) at--;
  return at;
}

/** A write that is about to begin, unless its path is one that no write can take. */
export function startWrite(
  data: unknown,
  pathOrText: unknown,
  operation: Operation,
  strategy: Strategy,
): Write {
  const path = segmentsOf(pathOrText);
  const createsFrom = creates(operation.ifMissing) ? afterSelectors(path) : Infinity;
  const tally = startTally();
  const write: Write = { data, path, operation, strategy, keys: path.slice(), createsFrom, tally };
  if (path.length > maxDepth) {
    refuse(write, maxDepth, 'too-deep', `the path has more than ${maxDepth} levels`);
  }
  if (typeof pathOrText === 'string') {
    checkStars(write, pathOrText);
    operation.checkText?.(data, pathOrText, path);
  }
  return write;
}
