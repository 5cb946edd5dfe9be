import { kindOf } from './kind.js';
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

/** Gives the next child as a key and a value, or `undefined` after the last. */
export type Cursor = () => [key: unknown, value: unknown] | undefined;

/**
 * A cursor over the children of a value that are present and pass `test`: all of them, or those at
 * `chosen`. A leaf has none. A child is read only when the cursor reaches it.
 */
export function cursorOn(
  node: unknown,
  chosen?: readonly unknown[],
  test?: (value: unknown, key: unknown) => unknown,
): Cursor {
  const kind = kindOf(node);
  // An array, Map or Set lists its own entries. Anything else goes by a list of keys.
  let source = node as { entries(): Iterator<[unknown, unknown], undefined> };
  if (chosen || !kind) source = new Set(chosen?.map((key) => concreteKey(node, key)));
  else if (kind === 'object') source = ownKeys(node as object);
  const entries = source.entries();
  // A closure, since resuming a generator costs more than the rest of a step.
  return () => {
    for (let entry; (entry = entries.next().value);) {
      const key = source === node ? entry[0] : entry[1];
      // The entries of an array would show in a hole what a prototype has at its index.
      const value = source === node && kind !== 'array' ? entry[1] : childOf(node, key, kind);
      if (value !== undefined && (!test || test(value, key))) return [key, value];
    }
    return undefined;
  };
}
