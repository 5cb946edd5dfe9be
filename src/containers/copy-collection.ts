import { copyHook, type HookedMap } from './hooks.js';
import { kindOf, type Kind, type Members } from './kind.js';
import { isEnumerable, ownKeys } from './list.js';
import { isClassless } from './plain.js';
import { define, ownProperty } from './property.js';
import { hasOwn, ownerOf } from './read.js';

const mutators = ['set', 'add', 'delete', 'clear'];

// A copy lacks `#private` members, and only a method's text tells whether it needs them, as written
// or as compilers lower them.
const privateAccess = /\.#|private(Field|Get|Method)/i;

/** Whether the entries live in a true Map or Set, of any realm. Only their class has a fixed tag. */
export function holdsOwnEntries(collection: object): boolean {
  const counter = ownerOf(collection, 'size');
  if (!counter || counter === collection) return false;
  return ownProperty(counter, Symbol.toStringTag).writable === false;
}

/**
 * Copies the fields of a collection all the way down, but for what `copies` already stands for.
 * Gives `undefined` if they hold an instance, whose insides nobody can know.
 */
function copyFields(fields: unknown[], copies: Map<unknown, unknown>): unknown[] | undefined {
  const sources: object[] = [];
  let isWhole = true as boolean;
  function copyOf(value: unknown): unknown {
    const kind = kindOf(value);
    if (kind && !copies.has(value)) {
      const empty = { object: {}, array: [], map: new Map(), set: new Set() }[kind];
      const prototype = Object.getPrototypeOf(value) as object | null;
      isWhole &&= isClassless(value) || prototype === Object.getPrototypeOf(empty);
      copies.set(value, Object.setPrototypeOf(empty, prototype));
      sources.push(value as object);
    }
    return kind ? copies.get(value) : value;
  }
  const result = fields.map(copyOf);
  for (const source of sources) {
    if (!isWhole) return undefined;
    const copy = copies.get(source) as object;
    if (copy instanceof Set) for (const member of source as Set<unknown>) copy.add(copyOf(member));
    else if (copy instanceof Map) {
      for (const [key, value] of source as HookedMap) copy.set(copyOf(key), copyOf(value));
    } else {
      for (const key of ownKeys(source)) define(copy, key, copyOf((source as Members)[key]));
    }
  }
  return result;
}

/** The own members that belong in a copy. A method among them is bound to the source, or freezes it. */
function fieldNames(source: object, copy: object): (string | symbol)[] {
  const isMethod = (key: string | symbol): boolean =>
    typeof Reflect.get(source, key) === 'function' &&
    (key in Object.getPrototypeOf(source) || mutators.includes(key as string));
  return Reflect.ownKeys(source).filter((key) => !hasOwn(copy, key) && !isMethod(key));
}

/**
 * Copies a Map or Set so that no change to the copy can reach the source. It keeps its class where
 * that can be had, and is a plain Map or Set where not.
 */
export function copyCollection(source: HookedMap, kind: Kind): object {
  const copy = kind === 'set' ? new Set(source) : (source[copyHook]?.() ?? new Map(source));
  const prototype = Object.getPrototypeOf(source) as Members;
  const names = fieldNames(source, copy);
  if (!names.length && prototype === Object.getPrototypeOf(copy)) return copy;
  if (!source[copyHook] && !holdsOwnEntries(source)) return copy;

  const overrides = (name: string): boolean => prototype[name] !== Reflect.get(copy, name);
  const methods = [...mutators, 'get', 'has'].filter(overrides).map((name) => prototype[name]);
  if (privateAccess.test(methods.join())) return copy;

  let fields: unknown[] | undefined = names.map((name): unknown => Reflect.get(source, name));
  // A class that steps into changes may keep an index of its own, which the copy must not share.
  if (names.length && mutators.some(overrides)) {
    const shared = [...copy.keys(), ...copy.values()].map((part) => [part, part] as const);
    fields = copyFields(fields, new Map([...shared, [source, copy]]));
  }
  if (!fields) return copy;
  for (const [index, name] of names.entries()) {
    define(copy, name, fields[index], isEnumerable(source, name));
  }
  return Object.setPrototypeOf(copy, prototype) as object;
}
