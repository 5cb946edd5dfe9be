import { kindOf, type Members } from './kind.js';
import { childOf, concreteKey } from './read.js';

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** An object's own enumerable keys, in its order: strings, then symbols. */
export function ownKeys(object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (isEnumerable(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/** A position among the children of a value. A child is read only when the cursor reaches it. */
export interface Cursor {
  readonly node: unknown;
  /** The keys to visit; for a whole array, none. */
  readonly keys: readonly unknown[] | undefined;
  /** For a whole Map or Set. */
  readonly entries: Iterator<[unknown, unknown], undefined> | undefined;
  /** Whether the caller chose the keys, which then need not be the container's own. */
  readonly chosen: boolean;
  index: number;
  key: unknown;
  value: unknown;
}

/** A cursor before all children of a value, or before those at `chosen`. A leaf has none. */
export function cursorOn(node: unknown, chosen?: readonly unknown[]): Cursor {
  const kind = kindOf(node);
  let keys, entries;
  if (chosen) keys = [...new Set(chosen.map((key) => concreteKey(node, key)))];
  else if (!kind) keys = [];
  else if (kind === 'object') keys = ownKeys(node as object);
  else if (kind !== 'array') entries = (node as Map<unknown, unknown>).entries();
  return { node, keys, entries, chosen: !!chosen, index: 0, key: undefined, value: undefined };
}

/** Moves to the next child that is present, and says whether there was one. */
export function advance(cursor: Cursor): boolean {
  const { node, keys, entries } = cursor;
  do {
    if (entries) {
      const entry = entries.next().value;
      if (!entry) return false;
      cursor.key = entry[0];
      cursor.value = entry[1];
    } else {
      const index = cursor.index++;
      if (index >= (keys ?? (node as unknown[])).length) return false;
      const key = (cursor.key = keys ? keys[index] : index);
      cursor.value = cursor.chosen ? childOf(node, key) : (node as Members)[key as PropertyKey];
    }
  } while (cursor.value === undefined);
  return true;
}
