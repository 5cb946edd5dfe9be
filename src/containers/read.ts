import { observeHook, type HookedMap } from './hooks.js';
import { isRootPrototype, isUntagged, kindOf, refuseImmutable, type Members } from './kind.js';

export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

/** As `Object.hasOwn`, which V8 runs through one more call. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/**
 * Whether `node[key]` is simply the child: an own member of an object, or an element of an array.
 * This is the usual step of every walker. Where it says no, `childOf` has the answer.
 */
export function isDirectKey(node: unknown, key: unknown): node is Members {
  // A collection with no tag may have a `size` of its own, which is no entry.
  if (typeof key === 'string') return isUntagged(node) && key !== 'size' && hasOwn(node, key);
  return typeof key === 'number' && key >>> 0 === key && Array.isArray(node) && hasOwn(node, key);
}

/** The position that a key means in an array, perhaps out of range; `NaN` if it is no index. */
export function indexIn(array: { readonly length: number }, key: unknown): number {
  const index = (typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? +key : key) as number;
  if (!Number.isInteger(index)) return NaN;
  // One that lies before the start stays as it is, so that it can never wrap round a second time.
  return index < 0 && index >= -array.length ? index + array.length : index;
}

/** The key as a listing of the container would give it: in an array, `-1` and `'2'` become positions. */
export function concreteKey(node: unknown, key: unknown): unknown {
  return Array.isArray(node) && key !== 'length' ? indexIn(node, key) : key;
}

/** The object that defines a key: `object` itself or its class, but never `Object.prototype`. */
export function ownerOf(object: object, key: PropertyKey): object | undefined {
  if (hasOwn(object, key)) return object;
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype || isRootPrototype(prototype) || key === 'constructor') return undefined;
  return ownerOf(prototype, key);
}

/** Asks for a missing key as `?.` would, so that a proxy that observes reads can wait for it. */
function announceMiss(node: object, key: PropertyKey): void {
  try {
    // What `Object.prototype` has is left alone, since it may be a getter.
    if (!(key in node)) Reflect.get(node, key);
  } catch {
    // Some settings objects throw at a key that they lack. It is a miss all the same.
  }
}

/** The child of any value at one key, or `undefined`. */
export function childOf(node: unknown, key: unknown, kind = kindOf(node)): unknown {
  if (kind === 'object') {
    if (!isPropertyKey(key)) return undefined;
    if (ownerOf(node as object, key)) return (node as Members)[key];
    announceMiss(node as object, key);
  } else if (kind === 'array') {
    const index = concreteKey(node, key) as number;
    if (!(index >= 0 || key === 'length')) return undefined;
    // Own keys only: a hole must not show what a prototype has at its index.
    if (hasOwn(node as object, index)) return (node as Members)[index];
    announceMiss(node as object, index);
  } else if (!kind) refuseImmutable(node);
  else {
    const collection = node as HookedMap;
    collection[observeHook]?.();
    // `has` comes first because the `get` of a default-factory map would create the entry.
    if (collection.has(key)) return kind === 'map' ? collection.get(key) : key;
  }
  return undefined;
}
