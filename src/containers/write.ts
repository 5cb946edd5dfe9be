import type { Kind, Members } from './kind.js';
import { define, inherited } from './property.js';

/** A concrete key and what it is to hold. In a Set: a member and what takes its place. */
export type Change = readonly [key: unknown, value: unknown];

/** Stores an own key as `JSON.parse` would: `__proto__` is data, and no inherited setter runs. */
export function putOwn(object: object, key: PropertyKey, value: unknown): void {
  // Plain assignment is far faster, and safe unless a prototype has the key.
  if (Object.hasOwn(object, key) || !(key in object)) (object as Members)[key] = value;
  else define(object, key, value);
}

function storeInSet(set: Set<unknown>, changes: readonly Change[]): void {
  // A Set cannot swap a member where it stands, so it is refilled to keep the order.
  const swaps = changes.some(([member]) => set.has(member));
  const members = new Map(swaps ? [...set.entries(), ...changes] : changes);
  if (swaps) set.clear();
  for (const member of members.values()) set.add(member);
}

/** Mutates a container, by changes that remove nothing. */
export function store(node: object, kind: Kind, changes: readonly Change[]): void {
  if (kind === 'set') storeInSet(node as Set<unknown>, changes);
  else {
    for (const [key, value] of changes as [PropertyKey, unknown][]) {
      if (kind === 'map') (node as Map<unknown, unknown>).set(key, value);
      else if (kind === 'array' || inherited(node, key)?.set) (node as Members)[key] = value;
      else putOwn(node, key, value);
    }
  }
}
