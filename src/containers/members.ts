// Reading an object's values all at once is many times faster than reading them by name.
import type { Members } from './kind.js';
import { hasOwn } from './read.js';

export function areSameKeys(left: readonly PropertyKey[], right: readonly PropertyKey[]): boolean {
  if (left.length !== right.length) return false;
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}

/** An object's own values at some keys. */
export function valuesAt(object: Members, keys: readonly PropertyKey[]): unknown[] {
  return keys.map((key) => (hasOwn(object, key) ? object[key] : undefined));
}

/** The same, for the very keys that a listing of the object gave. */
export function allValues(object: Members, keys: readonly PropertyKey[]): unknown[] {
  const values = Object.values(object);
  // They differ in number if there are symbols, or a getter has deleted a key.
  return values.length === keys.length ? values : valuesAt(object, keys);
}
