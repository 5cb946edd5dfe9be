// A number that is the same for equal values, so that few pairs need comparing. It is never stored.
import { partsOf, type Parts } from './parts.js';

/**
 * The hashes that are known. One below zero is that of an object that leads into a cycle. Such an
 * object adds nothing to its parent's hash, which so does not depend on where the cycle was entered.
 */
export type Hashes = Map<unknown, number>;

/** An object whose parts are being added up. */
interface Sum {
  readonly object: unknown;
  readonly parts: Parts;
  at: number;
  total: number;
  isEndless: boolean;
}

/** Longer text is remembered, since many rows may share it. */
const shortText = 64;

/** Thirty bits, which an engine holds without a box. */
function mix(first: number, second: number): number {
  const spread = Math.imul(Math.imul(first, 0x2c1b3c6d) ^ second, 0x297a2d39);
  return Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) >>> 2;
}

function hashOfLeaf(leaf: unknown, hashes: Hashes): number {
  if (typeof leaf === 'number' && (leaf | 0) === leaf) return mix(1, leaf);
  if (typeof leaf === 'number') return hashOfLeaf(String(leaf), hashes);
  if (typeof leaf === 'string' && leaf.length <= shortText) {
    let hash = 2;
    for (let at = 0; at < leaf.length; at++)
      hash = Math.imul(hash ^ leaf.charCodeAt(at), 0x1000193);
    return mix(2, hash);
  }
  // The rest are equal just where a Map takes them for one key.
  let hash = hashes.get(leaf);
  if (hash === undefined) hashes.set(leaf, (hash = mix(3, hashes.size)));
  return hash;
}

/** The hash of any value. The stack is explicit, so there is no depth limit. */
export function hashOf(root: unknown, hashes: Hashes): number {
  const sums: Sum[] = [];

  /** The hash of a value, or `undefined` if its parts must be added up first. */
  function visit(value: unknown): number | undefined {
    const parts = typeof value === 'object' && !hashes.has(value) && partsOf(value);
    if (!parts) return hashOfLeaf(value, hashes);
    sums.push({ object: value, parts, at: 0, total: 0, isEndless: false });
    // Whatever meets it before it is done lies on a cycle.
    hashes.set(value, -1);
    return undefined;
  }

  let hash = visit(root);
  for (let sum; (sum = sums.at(-1));) {
    const { values, labels } = sum.parts;
    if (hash !== undefined) {
      const at = sum.at++;
      const label = labels === 'positions' ? at : labels ? hashOfLeaf(labels[at], hashes) : 0;
      if (hash < 0) sum.isEndless = true;
      else if (values[at] !== undefined) sum.total = (sum.total + mix(label, hash)) | 0;
    }
    if (sum.at < values.length) hash = visit(values[sum.at]);
    else {
      hash = sum.isEndless ? ~mix(4, sum.total) : mix(4, sum.total);
      hashes.set(sum.object, hash);
      sums.pop();
    }
  }
  return hash as number;
}
