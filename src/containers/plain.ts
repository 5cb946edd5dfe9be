import { isRootPrototype, type Members } from './kind.js';

/** Whether a value is an object literal of any realm, or has no prototype. */
export function isPlain(value: unknown): value is Members {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || !prototype || isRootPrototype(prototype);
}
