// What an object holds, for whatever compares by content. It agrees with the format of fingerprints.
import { bytesOf } from './binary.js';
import { isCopyable } from './copy.js';
import { kindOf, tagOf, type Members } from './kind.js';
import { ownKeys } from './list.js';
import { isClassless } from './plain.js';
import { hasOwn } from './read.js';

/** Two objects are equal if they have the same `type`, and equal `parts`. */
export type Content =
  | { readonly form: 'list'; readonly type: unknown; readonly parts: ArrayLike<unknown> }
  | { readonly form: 'members'; readonly type: unknown; readonly parts: Members }
  | { readonly form: 'entries'; readonly type: unknown; readonly parts: Map<unknown, unknown> };

/** The entries of a Map or Set of any class, in a new Map. Each member of a Set holds `true`. */
export function entriesOf(collection: object, kind: 'map' | 'set'): Map<unknown, unknown> {
  const entries = new Map<unknown, unknown>();
  for (const [key, value] of (collection as Map<unknown, unknown>).entries()) {
    entries.set(key, kind === 'set' || value);
  }
  return entries;
}

// Only the text of a class tells that it has `#private` members, as written or as compilers lower them.
const privateAccess = /\.#|private(Field|Get)/i;
const secretive = /* @__PURE__ */ new WeakMap<object, boolean>();

function hasPrivateMembers(prototype: object | null): boolean {
  if (!prototype) return false;
  let answer = secretive.get(prototype);
  if (answer === undefined) {
    const maker: unknown = hasOwn(prototype, 'constructor') && prototype.constructor;
    answer =
      (typeof maker === 'function' &&
        privateAccess.test(Function.prototype.toString.call(maker))) ||
      hasPrivateMembers(Object.getPrototypeOf(prototype) as object | null);
    secretive.set(prototype, answer);
  }
  return answer;
}

/** The state of a built-in that shows all of it. */
function stateOf(value: object, tag: string): ArrayLike<unknown> | undefined {
  try {
    if (/^(DataView|(Shared)?ArrayBuffer)$/.test(tag)) return bytesOf(value as DataView);
    if (ArrayBuffer.isView(value)) return value as Uint8Array;
    if (tag === 'Date') return [(value as Date).getTime()];
    if (/^(String|Number|Boolean|Symbol|BigInt)$/.test(tag)) return [value.valueOf()];
    const isText = /^(RegExp$|URL(SearchParams)?$|Temporal\.)/.test(tag);
    return isText ? [(value as RegExp).toString()] : undefined;
  } catch {
    // A buffer that was transferred, or an object that only borrows the tag.
    return undefined;
  }
}

/** The fields of an instance, unless it keeps state elsewhere. */
function fieldsOf(instance: Members, tag: string, prototype: object): Members | undefined {
  if (hasPrivateMembers(prototype)) return undefined;
  if (tag === 'Error') {
    return {
      ...instance,
      message: instance.message,
      cause: instance.cause,
      errors: instance.errors,
    };
  }
  // Methods with no field to work on have their state in a closure or a WeakMap.
  const showsNothing = !ownKeys(instance).length && Reflect.ownKeys(prototype).length > 1;
  return showsNothing || !isCopyable(instance, []) ? undefined : instance;
}

/** What an object holds, or `undefined` if that is hidden, and it so equals only itself. */
export function contentOf(value: object): Content | undefined {
  const kind = kindOf(value);
  if (kind === 'array') return { form: 'list', type: kind, parts: value as unknown[] };
  if (kind === 'map' || kind === 'set') {
    return { form: 'entries', type: kind, parts: entriesOf(value, kind) };
  }
  const tag = tagOf(value);
  if (kind && isClassless(value)) {
    return { form: 'members', type: tag === 'Module' ? 'Object' : tag, parts: value };
  }
  const state = tag === 'Object' ? undefined : stateOf(value, tag);
  if (state) return { form: 'list', type: tag, parts: state };
  const prototype = Object.getPrototypeOf(value) as object;
  const fields = kind && fieldsOf(value as Members, tag, prototype);
  return fields && { form: 'members', type: prototype, parts: fields };
}
