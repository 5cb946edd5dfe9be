import { lengthOf } from '../containers/glance.js';
import { isPropertyKey } from '../containers/read.js';
import { refuse } from './refuse.js';
import type { Child, Parent, Write } from './write.js';

/** Refuses a key that the container cannot take. */
export function checkKey(write: Write, { node, kind, at }: Parent, { key, previous }: Child): void {
  if (kind === 'array') {
    if (!Number.isInteger(key)) refuse(write, at, 'invalid-key', 'an array takes an index');
    if (previous !== undefined) return;
    const length = lengthOf(node);
    const end = write.operation.growsArrays ? length : length - 1;
    if ((key as number) < 0 || (key as number) > end) {
      refuse(write, at, 'out-of-range', `the array's length is ${length}. Use append to add to it`);
    }
  } else if (kind === 'object' && !isPropertyKey(key)) {
    refuse(write, at, 'invalid-key', 'an object takes a string, number or symbol');
  } else if (kind === 'set' && previous === undefined && at < write.path.length - 1) {
    refuse(write, at, 'missing', 'the Set has no such member');
  }
}

/** What stands in for a missing parent, judged by the key that is to go into it. */
export function createParent(write: Write, at: number): object {
  const key = write.path[at];
  if (key === 0) return [];
  if (typeof key === 'string' || typeof key === 'symbol') return {};
  const mend =
    typeof key === 'number' ? `Start an array at 0, or pass an id as "${key}"` : 'Create it first';
  return refuse(write, at, 'ambiguous-parent', `nothing is there. ${mend}`);
}
