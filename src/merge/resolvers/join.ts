import { copyCost } from '../../containers/allowance.js';
import { copyOf } from '../../containers/copy.js';
import { kindOf } from '../../containers/kind.js';
import type { Merging } from '../merging.js';

function joinSets(left: Set<unknown>, right: Set<unknown>, merging: Merging): Set<unknown> {
  let result = left;
  if (!merging.owns(left)) {
    merging.count(left, left.size * copyCost);
    merging.claim((result = copyOf(left, 'set')));
  }
  merging.count(right, right.size * copyCost);
  for (const member of right) result.add(member);
  return result;
}

function joinArrays(left: unknown[], right: unknown[], merging: Merging): unknown[] {
  let result = left;
  // An array that has an index is another resolver's, and must not grow behind its back.
  if (!merging.owns(left) || merging.indexOf(left)) {
    merging.count(left, left.length);
    merging.claim((result = [...left]));
  }
  merging.count(right, right.length);
  // One at a time, since spreading a long array into `push` overflows the stack.
  for (const item of right) result.push(item);
  return result;
}

/** The right's items after the left's, for two arrays or two Sets. Otherwise the right wins. */
export function join(left: unknown, right: unknown, merging: Merging): unknown {
  const kind = kindOf(right);
  if (kind !== kindOf(left)) return right;
  if (kind === 'array') return joinArrays(left as unknown[], right as unknown[], merging);
  return kind === 'set' ? joinSets(left as Set<unknown>, right as Set<unknown>, merging) : right;
}
