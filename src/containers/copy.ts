import { copyHook, type HookedMap } from './hooks.js';
import { isLiteral, tagOf, type Kind, type Members } from './kind.js';
import { isEnumerable } from './list.js';
import { copyClassless, isClassless } from './plain.js';
import { define, inherited } from './property.js';
import type { Change } from './write.js';

/** Gives `copy` the prototype of `source` and those own properties of it that `copy` lacks. */
function adopt<Copy extends object>(copy: Copy, source: object): Copy {
  for (const key of Reflect.ownKeys(source)) {
    if (Object.hasOwn(copy, key)) continue;
    // As in a spread, a getter becomes its value, and the copy of a frozen value is not frozen.
    define(copy, key, (source as Members)[key], isEnumerable(source, key));
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source) as object | null) as Copy;
}

/** A shallow copy with the same prototype, key order and symbol keys. No subclass constructor runs. */
export function copyOf<Node extends object>(node: Node, kind: Kind): Node {
  if (kind === 'object') return (isClassless(node) ? copyClassless(node) : adopt({}, node)) as Node;
  if (kind === 'array') {
    const array = node as unknown[];
    // A hidden symbol, such as that of MobX's administration, is no part of the data.
    const isBare =
      Object.getPrototypeOf(node) === Array.prototype &&
      !Object.getOwnPropertySymbols(node).some((symbol) => isEnumerable(node, symbol));
    return (isBare ? array.slice() : adopt(new Array(array.length), node)) as Node;
  }
  const map = node as unknown as HookedMap;
  return adopt(kind === 'set' ? new Set(map) : (map[copyHook]?.() ?? new Map(map)), node) as Node;
}

/** Whether a copy of an object can take these changes and still be what it was. */
export function isCopyable(object: object, changes: readonly Change[]): boolean {
  if (isLiteral(object)) return true;
  // A built-in, such as a URL, has a fixed tag, or as an Error one that no property gives.
  // A class that names itself uses a getter or a field.
  const tag = Symbol.toStringTag;
  const isBuiltIn =
    tag in object ? inherited(object, tag)?.writable === false : tagOf(object) !== 'Object';
  const isAccessor = ([key]: Change): boolean => {
    const property = inherited(object, key as PropertyKey);
    return !!property && 'get' in property;
  };
  return !isBuiltIn && !changes.some(isAccessor);
}
