import { childrenOf } from './arbitraries.js';

/**
 * A value's prototypes, keys, order and leaves as nested arrays. Test matchers ignore order, and
 * are misled by a key named `constructor`.
 */
export function pictureOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const children = childrenOf(value).map(([key, child]) =>
    value instanceof Set ? pictureOf(child) : [key, pictureOf(child)],
  );
  return [prototype?.constructor.name, ...children];
}

/** Every object in a value, the value first. */
export function partsOf(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...childrenOf(value).flatMap(([, child]) => partsOf(child))];
}
