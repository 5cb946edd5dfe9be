/** The four things that have children. Every other value is a leaf. */
export type Kind = 'object' | 'array' | 'map' | 'set';

/** An object, seen as the table of its members. */
export type Members = Record<PropertyKey, unknown>;

// Tags, not `instanceof`, so that values from another realm are told apart too.
const leafTag =
  /^(Date|RegExp|Promise|Weak(Map|Set|Ref)|(Shared)?ArrayBuffer|String|Number|Boolean|Symbol|BigInt)$/;

/** The name that the language gives to a value's built-in type: `Object`, `Date`, `URL`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Which container a value is, or `undefined` for a leaf. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  if (Array.isArray(value)) return 'array';
  // One cached property load settles the usual case; `getPrototypeOf` is a call into the engine.
  if (value.constructor === Object) return 'object';
  const tag = tagOf(value);
  if (value instanceof Map || tag === 'Map') return 'map';
  if (value instanceof Set || tag === 'Set') return 'set';
  return leafTag.test(tag) || ArrayBuffer.isView(value) ? undefined : 'object';
}

/** Whether this is the `Object.prototype` of some realm. */
export function isRootPrototype(prototype: object): boolean {
  return !Object.getPrototypeOf(prototype) && Object.hasOwn(prototype, 'isPrototypeOf');
}

/** Whether a value is an object literal of this realm, which a spread copies faithfully. */
export function isLiteral(value: unknown): value is Members {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}
