import { search, type Purpose } from '../search/search.js';
import type { Place } from '../search/place.js';
import { isSelector } from '../path/selectors.js';
import { checkKey } from './checks.js';
import type { Edit, Operation, Parent, Write } from './write.js';

function purposeOf({ needsValue, removes, checkMiss }: Operation): Purpose {
  return {
    entersMatches: needsValue,
    keepsNamed: false,
    checkMiss,
    findsUndefined: (step) =>
      removes && step.rest.ends && !step.rest.steps.length && !isSelector(step.segment),
  };
}

/** What a container becomes once the places below it are written. */
function rewriteBelow(write: Write, parent: Parent, below: readonly Place[]): unknown {
  const { keys, strategy } = write;
  const edits: Edit[] = [];
  for (const place of below) {
    const { key, value: previous } = place;
    keys.push(key);
    checkKey(write, parent, { key, previous });
    const value = rewritePlace(strategy.below(write, parent, key), place, parent);
    keys.pop();
    if (!Object.is(value, previous)) edits.push({ key, previous, value });
  }
  return edits.length ? strategy.commit(write, parent, edits) : parent.node;
}

/** What is to stand in a place. Its children are written first. */
function rewritePlace(write: Write, place: Place, parent?: Parent): unknown {
  const { operation, strategy, keys } = write;
  const { kind, below } = place;
  let { value } = place;
  if (kind && below) {
    value = rewriteBelow(write, { node: value as object, kind, at: keys.length }, below);
  }
  if (!place.isMatch) return value;
  if (below && operation.showsValue) strategy.catchUp?.();
  write.tally.matches++;
  return operation.edit(value, write, parent);
}

/** Writes once at each place that any of the paths matches in the data, and returns the new root. */
export function rewriteMany(write: Write, paths: readonly (readonly unknown[])[]): unknown {
  const root = search(write.data, paths, purposeOf(write.operation));
  // A segment no longer stands for one level, so from here on the path is the keys of each place.
  const keys: unknown[] = [];
  return rewritePlace({ ...write, path: keys, keys }, root);
}
