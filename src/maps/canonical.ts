// Users store what this writes: the format, set out in docs/fingerprints.md, must never change.
import { holdsOwnEntries } from '../containers/copy-collection.js';
import { describe } from '../containers/describe.js';
import { kindOf, tagOf, type Members } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { allValues } from '../containers/members.js';
import { isClassless } from '../containers/plain.js';
import { indexIn } from '../containers/read.js';
import { descend, type Descent } from '../path/descend.js';
import { fail } from '../path/fail.js';
import { bytesOf } from '../containers/binary.js';
import { layoutOf } from './layout.js';
import { quote } from './quote.js';

/** Holes take no memory but their text does, so a vast sparse array would exhaust it. */
const maxHoles = 1e6;
/** How many characters of a shared part's text count as one step. */
const charactersPerStep = 10;
/** Texts are remembered only in a large value, and only those worth the entry. */
const rememberAfter = 1e6;
const minRemembered = 256;

function refuse(what: string, path: readonly unknown[], at?: number): never {
  fail('unsupported-value', `Cannot fingerprint ${what}`, path, 'Convert it to plain data', at);
}

/** Shorter texts first: comparing characters makes the engine copy a text, at each level anew. */
function compare(left: string, right: string): number {
  return left.length - right.length || (left < right ? -1 : +(left > right));
}

/** Sorts in place. For a few names, insertion is several times quicker than the engine's sort. */
function sortNames(names: string[]): string[] {
  if (names.length > 100) return names.sort();
  for (let next = 1; next < names.length; next++) {
    const name = names[next] as string;
    let at = next;
    for (; at > 0 && (names[at - 1] as string) > name; at--) names[at] = names[at - 1] as string;
    names[at] = name;
  }
  return names;
}

/** Puts commas between items. `join` is quicker, but would copy a long item at every level. */
function list(items: string[]): string {
  const hasLong = items.some((item) => item.length > 1000);
  return hasLong ? items.reduce((text, item) => `${text},${item}`) : items.join();
}

function writePrimitive(value: unknown, path: readonly unknown[]): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function' || typeof value === 'symbol') refuse(describe(value), path);
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

function writeMembers(object: Members, descent: Descent<string>): string {
  const { path } = descent;
  const keys = ownKeys(object);
  // Symbols come last.
  if (typeof keys.at(-1) === 'symbol') {
    const symbol = keys.find((key) => typeof key === 'symbol');
    refuse('a symbol key', [...path, symbol], path.length);
  }
  const items: string[] = [];
  const layout = layoutOf(keys as string[]);
  if (layout) {
    const members = allValues(object, keys);
    for (const { key, at, label } of layout) {
      if (members[at] !== undefined) items.push(label + descent.into(key, members[at]));
    }
  } else {
    for (const key of sortNames(keys as string[])) {
      const member = object[key];
      if (member !== undefined) items.push(`${quote(key)}:${descent.into(key, member)}`);
    }
  }
  return `{${list(items)}}`;
}

function writeObject(value: object, descent: Descent<string>): string {
  const { path } = descent;
  const tag = tagOf(value);
  // Another tag marks a built-in, such as `Math`, whose content is not in its members.
  if ((tag === 'Object' || tag === 'Module') && isClassless(value)) {
    return writeMembers(value, descent);
  }
  if (tag === 'DataView' || tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') {
    return `${tag}[${bytesOf(value as DataView).join()}]`;
  }
  // Elements, not bytes, so that byte order and the bits of a NaN play no part.
  if (ArrayBuffer.isView(value)) return `${tag}[${(value as Uint8Array).join()}]`;

  const keys = ownKeys(value);
  const items: string[] = [];
  const kind = kindOf(value);
  if (kind ? kind === 'object' : tag !== 'Date' && tag !== 'RegExp') {
    refuse(tag === 'Object' ? 'a class instance' : describe(value), path);
  }
  // The format has no room for a named property here. In an array, such keys come last.
  // The fields of a collection that only acts as a Map or Set, such as MobX's, are its store.
  const last =
    (kind === 'map' || kind === 'set') && !holdsOwnEntries(value) ? undefined : keys.at(-1);
  const array = value as unknown[];
  if (last !== undefined && !(kind === 'array' && indexIn(array, last) < array.length)) {
    refuse(`a property of ${describe(value)}`, [...path, last], path.length);
  }
  if (kind === 'array') {
    if (array.length - keys.length > maxHoles) refuse('so sparse an array', path);
    for (let index = 0; index < array.length; index++)
      items.push(descent.into(index, array[index]));
    return `[${list(items)}]`;
  }
  if (kind) {
    const entries: [string, string][] = [];
    for (const [key, child] of (value as Map<unknown, unknown>).entries()) {
      entries.push([descent.into(key, key), kind === 'map' ? `:${descent.into(key, child)}` : '']);
    }
    entries.sort((left, right) => compare(left[0], right[0]) || compare(left[1], right[1]));
    for (const [key, rest] of entries) items.push(key + rest);
    return kind === 'map' ? `Map{${list(items)}}` : `Set[${list(items)}]`;
  }
  if (tag === 'Date') return `Date(${String((value as Date).getTime())})`;
  return `RegExp(${JSON.stringify((value as RegExp).source)},"${(value as RegExp).flags}")`;
}

/** The text of a value's fingerprint. */
export function canonical(root: unknown): string {
  // A shared part is written once. Using its text again copies nothing, so the limit comes at once.
  let texts: Map<object, string> | undefined;
  let written = 0;
  return descend<string>(root, (value, descent) => {
    if (typeof value !== 'object' || !value) return writePrimitive(value, descent.path);
    let text = texts?.get(value);
    if (text !== undefined) descent.countRepeat(text.length / charactersPerStep);
    else {
      text = writeObject(value, descent);
      if (text.length >= minRemembered && (written += text.length) > rememberAfter) {
        (texts ??= new Map()).set(value, text);
      }
    }
    return text;
  });
}
