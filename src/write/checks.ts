import { describe } from '../containers/describe.js';
import { lengthOf } from '../containers/glance.js';
import { maxGap } from '../containers/limits.js';
import { isPropertyKey } from '../containers/read.js';
import { refuse } from './refuse.js';
import type { Child, Parent, Write } from './write.js';

/** The end of a refusal that `'force'` avoids, for the writes that take that option. */
function orForce({ operation }: Write): string {
  const takesOptions = operation.name === 'set' || operation.name === 'update';
  return takesOptions ? ", or pass { ifMissing: 'force' }" : '';
}

/** Refuses an index at which an array has no element, unless the write may put one there. */
function checkIndex(write: Write, at: number, index: number, length: number): void {
  const { growsArrays, ifMissing } = write.operation;
  const isInReach = index >= 0 && index - length <= maxGap;
  const end = growsArrays ? length : length - 1;
  if (isInReach && (index <= end || ifMissing === 'force')) return;
  const mend =
    index < 0 || isInReach || ifMissing !== 'force'
      ? `Use append to add to it${isInReach ? orForce(write) : ''}`
      : `A gap of over ${maxGap} is not filled. For an id, use an object and the key "${index}"`;
  refuse(write, at, 'out-of-range', `the array's length is ${length}. ${mend}`);
}

/** Refuses a key that the container cannot take. */
export function checkKey(write: Write, { node, kind, at }: Parent, { key, previous }: Child): void {
  if (kind === 'array') {
    if (!Number.isInteger(key)) refuse(write, at, 'invalid-key', 'an array takes an index');
    if (previous === undefined) checkIndex(write, at, key as number, lengthOf(node));
  } else if (kind === 'object' && !isPropertyKey(key)) {
    refuse(write, at, 'invalid-key', 'an object takes a string, number or symbol');
  } else if (kind === 'set' && previous === undefined && at < write.path.length - 1) {
    refuse(write, at, 'missing', 'the Set has no such member');
  }
}

/** What stands in for a missing parent, judged by the key that is to go into it. */
export function createParent(write: Write, at: number): object {
  const key = write.path[at];
  if (typeof key === 'string' || typeof key === 'symbol') return {};
  if (typeof key !== 'number') {
    refuse(write, at, 'ambiguous-parent', 'nothing is there. Create it first');
  }
  const isIndex = Number.isInteger(key) && key >= 0;
  if (key === 0 || (isIndex && write.operation.ifMissing === 'force')) return [];
  const forArray = `start at 0${isIndex && key <= maxGap ? orForce(write) : ''}`;
  const reason = `nothing is there. For an id, pass "${key}". For an array, ${forArray}`;
  return refuse(write, at, 'ambiguous-parent', reason);
}

/** What stands in for a leaf that a write has to go below. Only a primitive gives way, to `'force'`. */
export function replaceLeaf(write: Write, at: number, leaf: unknown): object {
  const isPrimitive = Object(leaf) !== leaf;
  if (isPrimitive && write.operation.ifMissing === 'force') return createParent(write, at);
  const mend = `Replace it first${isPrimitive ? orForce(write) : ''}`;
  return refuse(write, at, 'not-container', `found ${describe(leaf)} there. ${mend}`);
}
