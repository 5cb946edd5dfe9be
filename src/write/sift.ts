// The fast path of a removal by a predicate from an array: one pass, and no edit for each match.
import { isBareArray } from '../containers/copy.js';
import { sifting } from '../containers/insert.js';
import { hasOwn } from '../containers/read.js';
import type { Test } from '../path/selectors.js';
import { copying } from './copying.js';
import type { Parent, Write } from './write.js';

/** What an array becomes without the elements that pass a test. */
export function sift(write: Write, parent: Parent, test: Test): unknown {
  const array = parent.node as unknown[];
  const kept: unknown[] = [];
  let [first, last] = [-1, -1];
  for (let index = 0; index < array.length; index++) {
    let element = array[index];
    // A hole must not show what a prototype has at its index.
    if (index in Array.prototype && !hasOwn(array, index)) element = undefined;
    if (element === undefined || !test(element, index)) kept.push(element);
    else {
      if (first < 0) first = index;
      last = index;
    }
  }
  write.tally.steps += array.length;
  write.tally.matches += array.length - kept.length;
  if (first < 0) return array;
  if (write.strategy === copying && isBareArray(array)) return kept;
  const between = kept.slice(first, kept.length - (array.length - 1 - last));
  return write.strategy.insert(write, parent, sifting(array, first, last, between));
}
