import { allChildrenOf } from '../containers/all-children.js';
import { checkRepeats } from '../path/check-repeats.js';
import type { Tally } from '../path/tally.js';
import { walk } from './walk.js';

/** Every match of a path. */
export function allValues(data: unknown, path: readonly unknown[]): unknown[] {
  const values: unknown[] = [];
  walk(data, path, {
    list: allChildrenOf,
    found(value, tally) {
      checkRepeats(tally, path);
      values.push(value);
    },
  });
  return values;
}

/** Every match of a path, with the keys that lead to it. */
export function allEntries(data: unknown, path: readonly unknown[]): [unknown[], unknown][] {
  const entries: [unknown[], unknown][] = [];
  const keys: unknown[] = [];
  function found(value: unknown, tally: Tally): void {
    checkRepeats(tally, path);
    // The keys are most of what an entry costs.
    tally.steps += keys.length;
    entries.push([keys.slice(), value]);
  }
  walk(data, path, { list: allChildrenOf, found }, keys);
  return entries;
}
