import { describe } from '../containers/describe.js';
import { isUntagged, kindOf, type Members } from '../containers/kind.js';
import { isEnumerable } from '../containers/list.js';
import { isPlain } from '../containers/plain.js';
import { fail } from '../path/fail.js';

/**
 * What an object in a merge patch is merged into: a plain object, or nothing if it replaces the value.
 * To replace an instance or a Map would silently lose the members that the patch does not name.
 */
export function mergeTarget(value: unknown, path: readonly unknown[]): Members | undefined {
  if (isPlain(value)) return value;
  const kind = kindOf(value);
  if (kind !== 'object' && kind !== 'map') return undefined;
  const what = isUntagged(value) ? 'a class instance' : describe(value);
  fail('unsupported-value', `A merge patch cannot enter ${what}`, path, 'Convert it to plain data');
}

/** A member of a target, and never what a prototype has. */
export function memberOf(target: Members | undefined, key: PropertyKey): unknown {
  return target && isEnumerable(target, key) ? target[key] : undefined;
}
