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
  let keys: unknown[] | undefined;
  let entries: Iterator<[unknown, unknown], undefined> | undefined;
  if (chosen || !kind) keys = [...new Set(chosen?.map((key) => concreteKey(node, key)))];
  else if (kind === 'object') keys = ownKeys(node as object);
  else if (kind !== 'array') entries = (node as Map<unknown, unknown>).entries();
  let index = 0;
  // A closure, since resuming a generator costs more than the rest of a step.
  return () => {
    for (;;) {
      let child = entries?.next().value;
      if (!entries && index < (keys ?? (node as unknown[])).length) {
        const key = keys ? keys[index++] : index++;
        child = [key, childOf(node, key, kind)];
      }
      if (!child || (child[1] !== undefined && (!test || test(child[1], child[0])))) return child;
    }
  };
}
