import { describe } from '../containers/describe.js';
import { kindOf, tagOf } from '../containers/kind.js';
import { isClassless } from '../containers/plain.js';
import { ownKeys } from '../containers/list.js';
import { indexIn } from '../containers/read.js';
import { bytesOf } from './binary.js';
import { descend, type Visit } from './descend.js';
import { fail } from './fail.js';

/** Holes take no memory but their text does, so a vast sparse array would exhaust it. */
const maxHoles = 1e6;

function refuse(what: string, path: readonly unknown[], at?: number): never {
  fail('unsupported-value', `Cannot fingerprint ${what}`, path, 'Convert it to plain data', at);
}

/** Shorter texts first: comparing characters makes the engine copy a text, at each level anew. */
function compare(left: string, right: string): number {
  return left.length - right.length || (left < right ? -1 : +(left > right));
}

/** Puts commas between items. `join` is quicker, but would copy a long item at every level. */
function list(items: string[]): string {
  const hasLong = items.some((item) => item.length > 1000);
  return hasLong ? items.reduce((text, item) => `${text},${item}`) : items.join();
}

// Users store what this writes: the format, set out in docs/fingerprints.md, must never change.
function write(value: unknown, path: readonly unknown[], visit: Visit<string>): string {
  const type = typeof value;
  if (type === 'string') return JSON.stringify(value);
  if (type === 'function' || type === 'symbol') refuse(describe(value), path);
  if (type !== 'object' || !value) return String(value) + (type === 'bigint' ? 'n' : '');

  const tag = tagOf(value);
  if (tag === 'DataView' || tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') {
    return `${tag}[${bytesOf(value as DataView).join()}]`;
  }
  // Elements, not bytes, so that byte order and the bits of a NaN play no part.
  if (ArrayBuffer.isView(value)) return `${tag}[${(value as Uint8Array).join()}]`;

  const keys = ownKeys(value);
  const items: string[] = [];
  if ((tag === 'Object' || tag === 'Module') && isClassless(value)) {
    for (const key of keys) {
      if (typeof key === 'symbol') refuse('a symbol key', [...path, key], path.length);
    }
    for (const key of keys.sort()) {
      const member = value[key];
      if (member !== undefined) items.push(`${JSON.stringify(key)}:${visit(key, member)}`);
    }
    return `{${list(items)}}`;
  }

  const kind = kindOf(value);
  if (kind ? kind === 'object' : tag !== 'Date' && tag !== 'RegExp') {
    refuse(tag === 'Object' ? 'a class instance' : describe(value), path);
  }
  // The format has no room for a named property here. In an array, such keys come last.
  const last = keys.at(-1);
  const array = value as unknown[];
  if (last !== undefined && !(kind === 'array' && indexIn(array, last) < array.length)) {
    refuse(`a property of ${describe(value)}`, [...path, last], path.length);
  }
  if (kind === 'array') {
    if (array.length - keys.length > maxHoles) refuse('so sparse an array', path);
    for (let index = 0; index < array.length; index++) items.push(visit(index, array[index]));
    return `[${list(items)}]`;
  }
  if (kind) {
    const entries: [string, string][] = [];
    for (const [key, child] of (value as Map<unknown, unknown>).entries()) {
      entries.push([visit(key, key), kind === 'map' ? `:${visit(key, child)}` : '']);
    }
    entries.sort((left, right) => compare(left[0], right[0]) || compare(left[1], right[1]));
    for (const [key, rest] of entries) items.push(key + rest);
    return kind === 'map' ? `Map{${list(items)}}` : `Set[${list(items)}]`;
  }
  if (tag === 'Date') return `Date(${String((value as Date).getTime())})`;
  return `RegExp(${JSON.stringify((value as RegExp).source)},"${(value as RegExp).flags}")`;
}

/** The text of a value's fingerprint. */
export function canonical(value: unknown): string {
  return descend(value, write);
}
