import { copyCollection } from './copy-collection.js';
import type { HookedMap } from './hooks.js';
import { isLiteral, tagOf, type Kind, type Members } from './kind.js';
import { isEnumerable } from './list.js';
import { copyClassless, isClassless } from './plain.js';
import { define, inherited, isAccessor, ownProperty } from './property.js';
import { hasOwn } from './read.js';
import type { Change } from './write.js';

/**
 * Whether a hidden member is what a framework such as MobX adds to observe this very object: its
 * store, which points back at it, or a cache in front of a getter of its class.
 */
function isAdministration(object: object, key: string | symbol): boolean {
  const property = ownProperty(object, key);
  if (isAccessor(property)) return key in Object.getPrototypeOf(object);
  return (
    typeof key === 'symbol' && Object.values(Object(property.value) as object).includes(object)
  );
}

/** Gives `copy` the prototype of `source` and those own properties of it that `copy` lacks. */
function adopt(copy: object, source: object): object {
  for (const key of Reflect.ownKeys(source)) {
    const isListed = isEnumerable(source, key);
    if (hasOwn(copy, key) || (!isListed && isAdministration(source, key))) continue;
    // As in a spread, a getter becomes its value, and the copy of a frozen value is not frozen.
    define(copy, key, (source as Members)[key], isListed);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source) as object | null) as object;
}

/** Whether an array is of no subclass, and has no symbol key that a copy should keep. */
export function isBareArray(array: unknown[]): boolean {
  // A hidden symbol, such as that of MobX's administration, is no part of the data.
  return (
    Object.getPrototypeOf(array) === Array.prototype &&
    !Object.getOwnPropertySymbols(array).some((symbol) => isEnumerable(array, symbol))
  );
}

function copyArray(array: unknown[]): object {
  return isBareArray(array) ? array.slice() : adopt(new Array(array.length), array);
}

/** A true error, to stand for the copy of one. Some engines keep the stack behind a getter of the class. */
function errorLike(source: object): object {
  const error = new Error();
  define(error, 'stack', (source as Error).stack, isEnumerable(source, 'stack'));
  return error;
}

function copyObject(object: object): object {
  if (isClassless(object)) return copyClassless(object);
  return adopt(tagOf(object) === 'Error' ? errorLike(object) : {}, object);
}

/** A shallow copy with the same prototype, key order and symbol keys. No subclass constructor runs. */
export function copyOf<Node extends object>(node: Node, kind: Kind): Node {
  if (kind === 'object') return copyObject(node) as Node;
  if (kind === 'array') return copyArray(node as unknown[]) as Node;
  return copyCollection(node as unknown as HookedMap, kind) as Node;
}

/** Whether a copy of an object can take these changes and still be what it was. */
export function isCopyable(object: object, changes: readonly Change[]): boolean {
  if (isLiteral(object)) return true;
  // A built-in, such as a URL, has a fixed tag, or one that no property gives. An Error hides nothing.
  // A class that names itself uses a getter or a field.
  const tag = Symbol.toStringTag;
  const isBuiltIn =
    tag in object
      ? inherited(object, tag)?.writable === false
      : !['Object', 'Error'].includes(tagOf(object));
  return (
    !isBuiltIn && !changes.some(({ key }) => isAccessor(inherited(object, key as PropertyKey)))
  );
}
