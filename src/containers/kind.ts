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

/** Whether a value is an object that is no built-in and gives itself no name. Very cheap to ask. */
export function isUntagged(value: unknown): value is Members {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether a value is a collection of Immutable.js, whose `set` changes nothing. It is a leaf. */
function isImmutable(value: unknown): boolean {
  return isUntagged(value) && '@@__IMMUTABLE_ITERABLE__@@' in value;
}

/** Called where a path meets a leaf, since a miss would be a lie if that leaf has children. */
export function refuseImmutable(leaf: unknown): void {
  if (isImmutable(leaf)) {
    throw new TypeError('A path cannot enter an Immutable.js collection. Use its getIn or setIn.');
  }
}

/**
 * Whether an object has the members of a Map or Set, as the types ask too. Those of MobX and valtio
 * inherit from neither. A `URLSearchParams` has them all, but holds many values for a key.
 */
function isCollection(object: object): boolean {
  return (
    Symbol.iterator in object &&
    ['has', 'size', 'keys', 'values', 'entries', 'forEach'].every((name) => name in object) &&
    !('getAll' in object)
  );
}

/** Which container a value is, or `undefined` for a leaf. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  if (Array.isArray(value)) return 'array';
  // This settles the usual case; `getPrototypeOf` is a call into the engine.
  if (value.constructor === Object && isUntagged(value)) return 'object';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  if (isImmutable(value)) return undefined;
  if (isCollection(value)) return 'get' in value ? 'map' : 'set';
  return leafTag.test(tagOf(value)) || ArrayBuffer.isView(value) ? undefined : 'object';
}

/** Whether this is the `Object.prototype` of some realm. */
export function isRootPrototype(prototype: object): boolean {
  return !Object.getPrototypeOf(prototype) && Object.hasOwn(prototype, 'isPrototypeOf');
}

/** Whether a value is an object literal of this realm, which a spread copies faithfully. */
export function isLiteral(value: unknown): value is Members {
  return !!value && Object.getPrototypeOf(value) === Object.prototype;
}
