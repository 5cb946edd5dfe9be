import { copyHook, type HookedMap } from './hooks.js';
import { kindOf, type Kind, type Members } from './kind.js';
import { isEnumerable } from './list.js';
import { isClassless } from './plain.js';
import { define, ownProperty } from './property.js';
import { hasOwn, ownerOf } from './read.js';

const mutators = ['set', 'add', 'delete', 'clear'];

/** Whether the entries live in a true Map or Set, of any realm. Only their class has a fixed tag. */
function holdsOwnEntries(collection: object): boolean {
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
      for (const [key, value] of Object.entries(source)) define(copy, key, copyOf(value));
    }
  }
  return result;
}

/**
 * Copies a Map or Set so that no change to the copy can reach the source. It keeps its class where
 * that can be had, and is a plain Map or Set where not.
 */
export function copyCollection(source: HookedMap, kind: Kind): object {
  const copy = kind === 'set' ? new Set(source) : (source[copyHook]?.() ?? new Map(source));
  const prototype = Object.getPrototypeOf(source) as Members;
  if (!source[copyHook] && !holdsOwnEntries(source)) return copy;

  // A method of the instance itself is bound to it, or is how immer freezes it.
  const isMethod = (key: PropertyKey): boolean =>
    typeof Reflect.get(source, key) === 'function' &&
    (key in prototype || mutators.includes(key as string));
  const keys = Reflect.ownKeys(source).filter((key) => !hasOwn(copy, key) && !isMethod(key));
  let fields = keys.map((key): unknown => Reflect.get(source, key)) as unknown[] | undefined;

  // A class that steps into changes may keep an index of its own, which the copy must not share.
  const overrides = mutators.filter((name) => prototype[name] !== Reflect.get(copy, name));
  if (overrides.some((name) => /\.#|private/i.test(String(prototype[name])))) return copy;
  if (overrides.length && fields?.length) {
    const shared = [...copy.keys(), ...copy.values()].map((part) => [part, part] as const);
    fields = copyFields(fields, new Map([...shared, [source, copy]]));
  }
  if (!fields) return copy;
  keys.forEach((key, index) => {
    define(copy, key, fields[index], isEnumerable(source, key));
  });
  return Object.setPrototypeOf(copy, prototype) as object;
}
