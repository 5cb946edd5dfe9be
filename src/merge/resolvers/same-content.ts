import { kindOf } from '../../containers/kind.js';
import { isPlain } from '../../containers/plain.js';
import { ownKeys } from '../../containers/list.js';
import { childOf } from '../../containers/read.js';
import { PathError } from '../../errors/path-error.js';
import { fingerprint } from '../../maps/fingerprint.js';
import type { Merging } from '../merging.js';
import { refuseSize } from '../refuse.js';

function keysOf(value: unknown): unknown[] {
  return isPlain(value) ? ownKeys(value) : [...(value as Map<unknown, unknown>).keys()];
}

/** The keys at which two values must agree, or `undefined` if they cannot be paired key by key. */
function keysToCompare(left: unknown, right: unknown): unknown[] | undefined {
  const kind = kindOf(left);
  if (!kind || kind !== kindOf(right)) return undefined;
  if (kind === 'array') return ['length', ...keysOf(left)];
  if (kind === 'object' && !(isPlain(left) && isPlain(right))) return undefined;
  const keys = [...new Set([...keysOf(left), ...keysOf(right)])];
  // An object that is a key on one side alone may have a look-alike on the other.
  const isPaired = (key: unknown): boolean =>
    Object(key) !== key || [left, right].every((side) => (side as Set<unknown>).has(key));
  return keys.every(isPaired) ? keys : undefined;
}

function sameFingerprint(left: unknown, right: unknown, merging: Merging): boolean {
  try {
    return fingerprint(left) === fingerprint(right);
  } catch (error) {
    if (error instanceof PathError && error.code === 'too-large') refuseSize(merging.path());
    // What has no fingerprint, such as a function or an instance, equals only itself.
    return false;
  }
}

/** Whether two values are equal in content. It takes any values, of any depth, with cycles too. */
export function sameContent(first: unknown, second: unknown, merging: Merging): boolean {
  const pairs = [[first, second]];
  const met = new Map<unknown, Set<unknown>>();
  for (const [left, right] of pairs) {
    if (left === right || met.get(left)?.has(right)) continue;
    met.set(left, (met.get(left) ?? new Set()).add(right));
    const keys = keysToCompare(left, right);
    if (keys) merging.count(right as object, keys.length);
    else if (!sameFingerprint(left, right, merging)) return false;
    for (const key of keys ?? []) pairs.push([childOf(left, key), childOf(right, key)]);
  }
  return true;
}
