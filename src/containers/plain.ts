// The one answer to "is this plain data?", for merges, fingerprints and copies.
import { isRootPrototype, type Members } from './kind.js';

function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** Whether a prototype is one that a run time puts under its own data, where the others put none. */
function isHostPrototype(prototype: object): boolean {
  const [key, ...others] = Reflect.ownKeys(prototype);
  if (others.length) return false;
  // Bun gives this to module namespaces.
  if (key === '__esModule') return true;
  // Node makes `process.env` with a built-in constructor that has no name.
  const maker: unknown = key === 'constructor' && prototype.constructor;
  return typeof maker === 'function' && /^function \(\) \{ \[native code\] \}$/.test(String(maker));
}

/** Whether a value is an object whose prototypes define nothing, bar a realm's `Object.prototype`. */
export function isClassless(value: unknown): value is Members {
  if (typeof value !== 'object' || !value) return false;
  let prototype = prototypeOf(value);
  while (prototype && prototype !== Object.prototype && !isRootPrototype(prototype)) {
    if (Reflect.ownKeys(prototype).length && !isHostPrototype(prototype)) return false;
    prototype = prototypeOf(prototype);
  }
  return true;
}

/**
 * Whether an object is a node or component of React, Preact or Vue. Each mark is looked for before
 * it is read, since some settings objects throw at a key that they lack.
 */
function isElement(object: Members): boolean {
  if (Object.hasOwn(object, '$$typeof')) return typeof object.$$typeof === 'symbol';
  if (!Object.hasOwn(object, 'props')) return false;
  if (Object.hasOwn(object, '__v_isVNode')) return true;
  // Preact marks its nodes with a `constructor` that JSON cannot forge.
  const mark: unknown = Object.hasOwn(object, 'constructor') && object.constructor;
  return mark === undefined || typeof mark === 'symbol';
}

/** Whether a value is an object that may be taken apart by key: of no class, and no UI element. */
export function isPlain(value: unknown): value is Members {
  return isClassless(value) && !isElement(value);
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
