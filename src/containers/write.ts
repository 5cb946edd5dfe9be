import { copyOf } from './copy.js';
import { putHook, type HookedMap } from './hooks.js';
import type { Kind, Members } from './kind.js';
import { define, inherited, ownProperty } from './property.js';
import { hasOwn } from './read.js';

/** A concrete key and what it is to hold. In a Set: a member and what takes its place. */
export interface Change {
  readonly key: unknown;
  readonly value: unknown;
}

/** Stores an own key as `JSON.parse` would: `__proto__` is data, and no inherited setter runs. */
export function putOwn(object: object, key: PropertyKey, value: unknown): void {
  // Plain assignment is far faster, and safe unless a prototype has the key.
  if (hasOwn(object, key) || !(key in object)) (object as Members)[key] = value;
  else define(object, key, value);
}

/** As `putOwn` at a new key, for an object that may be observed: by assignment, and with no `in`. */
export function addKey(object: object, key: PropertyKey, value: unknown): void {
  let owner = object as object | null;
  while (owner && !hasOwn(owner, key)) owner = Object.getPrototypeOf(owner) as object | null;
  if (!owner || ownProperty(owner, key).writable) (object as Members)[key] = value;
  else define(object, key, value);
}

/** Stores an entry in a Map of any class, and runs no factory. */
export function putEntry(map: HookedMap, key: unknown, value: unknown): void {
  if (map[putHook]) map[putHook](key, value);
  else map.set(key, value);
}

/** Mutates an object, array or Map at one key. */
export function putChild(node: object, kind: Kind, key: unknown, value: unknown): void {
  const name = key as PropertyKey;
  if (kind === 'map') putEntry(node as HookedMap, key, value);
  else if (kind === 'array' || hasOwn(node, name) || inherited(node, name)?.set) {
    (node as Members)[name] = value;
  } else addKey(node, name, value);
}

function storeInSet(set: Set<unknown>, changes: readonly Change[]): void {
  // A Set cannot swap a member where it stands, so it is refilled to keep the order.
  const swaps = changes.some(({ key }) => set.has(key));
  const members = new Map(swaps ? set.entries() : []);
  for (const { key, value } of changes) members.set(key, value);
  if (swaps) set.clear();
  for (const member of members.values()) set.add(member);
}

/** Mutates a container, by changes that remove nothing. */
export function store(node: object, kind: Kind, changes: readonly Change[]): void {
  if (kind === 'set') storeInSet(node as Set<unknown>, changes);
  else for (const { key, value } of changes) putChild(node, kind, key, value);
}

/** A copy of a container, with changes that remove nothing. */
export function withValues(node: object, kind: Kind, changes: readonly Change[]): object {
  const copy = copyOf(node, kind);
  store(copy, kind, changes);
  return copy;
}

/** A copy of an object literal with another value at a key that it has. */
export function withValue(literal: Members, key: string, value: unknown): Members {
  const copy = { ...literal };
  putOwn(copy, key, value);
  return copy;
}
