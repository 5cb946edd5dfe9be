import type { Members } from './kind.js';

/** Stores an own key as `JSON.parse` would, so that `__proto__` is data and no setter runs. */
export function putOwn(object: object, key: PropertyKey, value: unknown): void {
  // Plain assignment is far faster, and safe unless a prototype has the key.
  if (Object.hasOwn(object, key) || !(key in object)) (object as Members)[key] = value;
  else {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
}
