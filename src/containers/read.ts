import { isRootPrototype, kindOf, type Kind, type Members } from './kind.js';

export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

/** The position that a key means in an array, perhaps out of range; `NaN` if it is no index. */
export function indexIn(array: readonly unknown[], key: unknown): number {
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
  if (Object.hasOwn(object, key)) return object;
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype || isRootPrototype(prototype) || key === 'constructor') return undefined;
  return ownerOf(prototype, key);
}

/** The child of any value at one key, or `undefined`. */
export function childOf(node: unknown, key: unknown, kind = kindOf(node)): unknown {
  if (kind === 'object') {
    return isPropertyKey(key) && ownerOf(node as object, key) ? (node as Members)[key] : undefined;
  }
  if (kind === 'array') {
    const index = concreteKey(node, key) as number;
    // Own keys only: a hole must not show what a prototype has at its index.
    const isThere = (index >= 0 || key === 'length') && Object.hasOwn(node as object, index);
    return isThere ? (node as Members)[index] : undefined;
  }
  // `has` comes first because the `get` of a default-factory map would create the entry.
  if (!kind || !(node as Set<unknown>).has(key)) return undefined;
  return kind === 'map' ? (node as Map<unknown, unknown>).get(key) : key;
}

/** Whether a container has a slot at a concrete key, even one that holds `undefined`. */
export function hasKey(node: object, key: unknown, kind: Kind): boolean {
  if (kind === 'object') return isPropertyKey(key) && !!ownerOf(node, key);
  if (kind === 'array') return (key as number) >= 0 && (key as number) < (node as unknown[]).length;
  return (node as Set<unknown>).has(key);
}
