// `list.push(x)` and `user.name = x` do not make an effect depend on the list or the name, so neither
// may a write in place. Observers watch `get`, `in` and the listing of keys, but not descriptors.
import type { Kind } from './kind.js';
import { isAccessor } from './property.js';
import { childOf, concreteKey, indexIn, isPropertyKey, ownerOf } from './read.js';

/** Stands for a child that cannot be looked at without an observer noticing. */
export const unread: unique symbol = /* @__PURE__ */ Symbol();

/** The length of an array, unobserved. */
export function lengthOf(array: object): number {
  return Object.getOwnPropertyDescriptor(array, 'length')?.value as number;
}

/** As `concreteKey`, unobserved. */
export function glanceAtKey(node: object, kind: Kind, key: unknown): unknown {
  const isFromEnd = kind === 'array' && typeof key === 'number' && key < 0;
  return isFromEnd ? indexIn({ length: lengthOf(node) }, key) : concreteKey(node, key);
}

/** As `childOf` at a concrete key, unobserved. It is `unread` in a Map or Set, and at a setter. */
export function glanceAtChild(node: object, kind: Kind, key: unknown): unknown {
  if (kind === 'map' || kind === 'set') return unread;
  if (!isPropertyKey(key)) return undefined;
  const owner =
    kind === 'object' ? ownerOf(node, key) : ((key as number) >= 0 || key === 'length') && node;
  const property = owner ? Object.getOwnPropertyDescriptor(owner, key) : undefined;
  if (!isAccessor(property)) return property?.value;
  return property?.set ? unread : childOf(node, key, kind);
}

/** Whether a container has a slot at a concrete key, even one that holds `undefined`. */
export function hasKey(node: object, kind: Kind, key: unknown): boolean {
  if (kind === 'object') return isPropertyKey(key) && !!ownerOf(node, key);
  if (kind === 'array') return (key as number) >= 0 && (key as number) < lengthOf(node);
  return (node as Set<unknown>).has(key);
}
