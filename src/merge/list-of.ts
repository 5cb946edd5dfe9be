import { wrongArgument } from '../errors/wrong-argument.js';

/** The items of an argument that should be iterable. A string is refused as a likely slip. */
export function listOf(name: string, items: unknown): unknown[] {
  if (typeof items !== 'object' || !items || !(Symbol.iterator in items)) {
    wrongArgument(name, 'an array or other iterable', items);
  }
  return [...(items as Iterable<unknown>)];
}
