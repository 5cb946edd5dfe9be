// The one answer to "is this plain data?", for merges, fingerprints and copies.
import { isRootPrototype, kindOf, type Members } from './kind.js';
import { hasOwn } from './read.js';

function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** Whether a prototype is one that a run time puts under its own data, where the others put none. */
function isHostPrototype(prototype: object): boolean {
  const keys = Reflect.ownKeys(prototype);
  if (keys.length !== 1) return false;
  // Bun gives this to module namespaces.
  if (keys[0] === '__esModule') return true;
  // Node makes `process.env` with a built-in constructor that has no name.
  return (
    keys[0] === 'constructor' && String(prototype.constructor) === 'function () { [native code] }'
  );
}

/** The name of the class that a prototype belongs to, if there is one. */
export function classNameOf(prototype: object): string | undefined {
  const maker: unknown = hasOwn(prototype, 'constructor') && prototype.constructor;
  return typeof maker === 'function' ? maker.name : undefined;
}

/** Whether a prototype adds nothing to the objects that are made from it. */
function isBlank(prototype: object): boolean {
  // A named class is the usual case, and listing its members would be slow.
  if (classNameOf(prototype)) return isRootPrototype(prototype);
  return (
    !Reflect.ownKeys(prototype).length || isHostPrototype(prototype) || isRootPrototype(prototype)
  );
}

/** Whether a value is an object whose prototypes define nothing, bar a realm's `Object.prototype`. */
export function isClassless(value: unknown): value is Members {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return false;
  let prototype = prototypeOf(value);
  while (prototype && prototype !== Object.prototype) {
    if (!isBlank(prototype)) return false;
    prototype = prototypeOf(prototype);
  }
  // A collection may be written as a literal, as valtio's `proxyMap` is.
  return !hasOwn(value, Symbol.iterator) || kindOf(value) === 'object';
}

/**
 * Whether an object is a node or component of React, Preact or Vue. Each mark is looked for before
 * it is read, since some settings objects throw at a key that they lack.
 */
function isElement(object: Members): boolean {
  if (hasOwn(object, '$$typeof')) return typeof object.$$typeof === 'symbol';
  if (!hasOwn(object, 'props')) return false;
  if (hasOwn(object, '__v_isVNode')) return true;
  // Preact marks its nodes with a `constructor` that JSON cannot forge.
  const mark: unknown = hasOwn(object, 'constructor') && object.constructor;
  return mark === undefined || typeof mark === 'symbol';
}

/** Whether a value is an object that may be taken apart by key: of no class, and no UI element. */
export function isPlain(value: unknown): value is Members {
  return isClassless(value) && !isElement(value);
}

/** Which container a value merges as, if it merges by key. */
export function mergingKind(value: unknown): 'object' | 'map' | undefined {
  if (isPlain(value)) return 'object';
  return kindOf(value) === 'map' ? 'map' : undefined;
}

/**
 * Copies an object of no class as a spread does, but with its prototype. What is not enumerable,
 * such as a framework's administration or the tag of a module, stays behind.
 */
export function copyClassless(object: Members): Members {
  const prototype = prototypeOf(object);
  if (prototype === Object.prototype) return { ...object };
  const kept = prototype && isHostPrototype(prototype) ? prototypeOf(prototype) : prototype;
  return Object.setPrototypeOf({ ...object }, kept) as Members;
}
