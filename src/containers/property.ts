import { hasOwn, ownerOf } from './read.js';

// Descriptors here have no prototype, or an `Object.prototype.get` would pass for a getter.

export function define(object: object, key: PropertyKey, value: unknown, enumerable = true): void {
  const property = { __proto__: null, value, enumerable, writable: true, configurable: true };
  Object.defineProperty(object, key, property);
}

/** An object's own property at a key; empty if there is none. */
export function ownProperty(object: object, key: PropertyKey): PropertyDescriptor {
  return { __proto__: null, ...Object.getOwnPropertyDescriptor(object, key) } as PropertyDescriptor;
}

/** The property that an object has at a key through its class, if it has none of its own. */
export function inherited(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const owner = ownerOf(object, key);
  return owner && owner !== object ? ownProperty(owner, key) : undefined;
}

/** Whether a property is a getter or setter. It is safe on a descriptor that has a prototype too. */
export function isAccessor(property: PropertyDescriptor | undefined): boolean {
  return !!property && hasOwn(property, 'get');
}
