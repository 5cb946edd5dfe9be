import type { Kind, Members } from './kind.js';
import { ownerOf } from './read.js';

/** Stands in a change for "take this key out". */
export const removed: unique symbol = /* @__PURE__ */ Symbol();

/** A concrete key and what it is to hold. In a Set: a member and what takes its place. */
export type Change = readonly [key: unknown, value: unknown];

export function define(object: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** Stores an own key as `JSON.parse` would: `__proto__` is data, and no inherited setter runs. */
export function putOwn(object: object, key: PropertyKey, value: unknown): void {
  // Plain assignment is far faster, and safe unless a prototype has the key.
  if (Object.hasOwn(object, key) || !(key in object)) (object as Members)[key] = value;
  else define(object, key, value);
}

/** The property that an object has at a key through its class, if it has none of its own. */
export function inherited(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const owner = ownerOf(object, key);
  return owner && owner !== object ? Object.getOwnPropertyDescriptor(owner, key) : undefined;
}

function changeObject(object: Members, changes: readonly Change[]): void {
  for (const [key, value] of changes as [PropertyKey, unknown][]) {
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- the key is the caller's
    if (value === removed) delete object[key];
    else if (inherited(object, key)?.set) object[key] = value;
    else putOwn(object, key, value);
  }
}

function changeArray(array: unknown[], changes: readonly Change[]): void {
  const gaps = new Set<unknown>();
  for (const [index, value] of changes) {
    if (value === removed) gaps.add(index);
    else array[index as number] = value;
  }
  if (!gaps.size) return;
  let length = 0;
  for (let index = 0; index < array.length; index++) {
    if (!gaps.has(index)) array[length++] = array[index];
  }
  array.length = length;
}

function changeMap(map: Map<unknown, unknown>, changes: readonly Change[]): void {
  for (const [key, value] of changes) {
    if (value === removed) map.delete(key);
    else map.set(key, value);
  }
}

function changeSet(set: Set<unknown>, changes: readonly Change[]): void {
  const replacements = new Map<unknown, unknown>();
  for (const [member, value] of changes) {
    if (value === removed) set.delete(member);
    else if (set.has(member)) replacements.set(member, value);
    else set.add(value);
  }
  if (!replacements.size) return;
  // A Set cannot swap a member where it stands, so it is refilled to keep the order.
  const members = [...set];
  set.clear();
  for (const member of members) {
    set.add(replacements.has(member) ? replacements.get(member) : member);
  }
}

const changers = { object: changeObject, array: changeArray, map: changeMap, set: changeSet };

/** Mutates a container. All keys refer to it as it was before the first change. */
export function applyChanges(node: object, kind: Kind, changes: readonly Change[]): void {
  changers[kind](node as never, changes);
}
