import { newAllowance, spend, type Allowance } from '../containers/allowance.js';
import type { Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { ownKeys } from '../containers/list.js';
import { allValues } from '../containers/members.js';
import { isPlain } from '../containers/plain.js';
import { hasOwn } from '../containers/read.js';
import { fail, failCycle, failTooDeep, failTooLarge } from '../path/fail.js';
import { spellAfter } from '../path/place.js';

/** What a key of the result costs, counted in values: it is a new string in a large table. */
const keyCost = 20;

interface Flattening {
  readonly flat: Members;
  readonly allowance: Allowance;
  /** The keys that lead to the value at hand, and the containers that they lead through. */
  readonly keys: PropertyKey[];
  readonly open: unknown[];
}

function addChild(flattening: Flattening, key: PropertyKey, child: unknown, text: string): void {
  const { keys } = flattening;
  if (keys.push(key) > maxDepth) failTooDeep(keys);
  if (typeof key === 'symbol') {
    fail('invalid-key', 'Found a symbol key', keys, 'Text cannot name it', keys.length - 1);
  }
  addLeaves(flattening, child, spellAfter(text, key));
  keys.pop();
}

/** Adds the leaves of a value whose path is `text`. */
function addLeaves(flattening: Flattening, value: unknown, text: string): void {
  const { flat, allowance, keys, open } = flattening;
  const names = isPlain(value) ? ownKeys(value) : undefined;
  const children = (names ? allValues(value as Members, names) : value) as unknown[];
  if (!Array.isArray(children) || !children.length) {
    // An empty object at the root is what an empty record stands for.
    if (keys.length || !names) flat[text] = value;
    return;
  }
  if (open.includes(value)) failCycle(keys);
  if (!spend(allowance, value as object, children.length * keyCost)) failTooLarge(keys);
  open.push(value);
  for (let at = 0; at < children.length; at++) {
    if (!names && !hasOwn(children, at)) {
      fail('unsupported-value', 'Found a hole', [...keys, at], 'Fill it with undefined');
    }
    addChild(flattening, names?.[at] ?? at, children[at], text);
  }
  open.pop();
}

/** A record from the text of each path to the leaf there. */
export function flattened(data: unknown): Members {
  // While it has no prototype, a plain assignment is safe for any key.
  const flat = Object.create(null) as Members;
  addLeaves({ flat, allowance: newAllowance(), keys: [], open: [] }, data, '');
  return Object.setPrototypeOf(flat, Object.prototype) as Members;
}
