import { copyHook, type HookedMap } from './hooks.js';
import type { Kind } from './kind.js';

/** Gives `copy` the prototype of `source` and those own properties of it that `copy` lacks. */
function adopt<Copy extends object>(copy: Copy, source: object): Copy {
  for (const key of Reflect.ownKeys(source)) {
    if (Object.hasOwn(copy, key)) continue;
    const property = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
    // The copy of a frozen value is not frozen.
    property.configurable = true;
    if ('value' in property) property.writable = true;
    Object.defineProperty(copy, key, property);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source) as object | null) as Copy;
}

/** A shallow copy with the same prototype, key order and symbol keys. No subclass constructor runs. */
export function copyOf<Node extends object>(node: Node, kind: Kind): Node {
  const prototype: unknown = Object.getPrototypeOf(node);
  if (kind === 'object')
    return prototype === Object.prototype ? { ...node } : adopt({} as Node, node);
  if (kind === 'array') {
    const isBare = prototype === Array.prototype && !Object.getOwnPropertySymbols(node).length;
    const array = node as unknown[];
    return (isBare ? array.slice() : adopt(new Array(array.length), node)) as Node;
  }
  const map = node as unknown as HookedMap;
  return adopt(kind === 'set' ? new Set(map) : (map[copyHook]?.() ?? new Map(map)), node) as Node;
}
