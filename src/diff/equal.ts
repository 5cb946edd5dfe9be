import { Comparison } from './comparison.js';

/**
 * Whether two values have the same content, at any depth and with cycles too. The order of keys does
 * not count, and a member that is `undefined` is absent. Instances need the same class, and what has
 * hidden state, such as a function or a `#private` field, equals only itself.
 *
 * @param left - Any value.
 * @param right - The value to compare it with.
 *
 * @example
 * ```ts
 * equal({ at: new Date(0), tags: new Set(['a']) }, { tags: new Set(['a']), at: new Date(0) }); // => true
 * equal([1, 2], [2, 1]); // => false
 * ```
 */
export function equal(left: unknown, right: unknown): boolean {
  if (typeof left !== 'object' || left === right) return left === right || Object.is(left, right);
  return new Comparison().equal(left, right);
}
