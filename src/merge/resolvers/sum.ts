import type { Sum } from '../../../types/known/merge/resolvers.js';
import { ready } from './ready.js';

/**
 * A merge resolver that adds two numbers or two bigints. For any other pair the right wins.
 *
 * @example
 * ```ts
 * mergeWith({ hits: 2, by: 'a' }, { hits: 3, by: 'b' }, sum); // => { hits: 5, by: 'b' }
 * ```
 */
export const sum = /* @__PURE__ */ ready('sum', (left, right) =>
  typeof left === typeof right && (typeof left === 'number' || typeof left === 'bigint')
    ? (left as number) + (right as number)
    : right,
) as Sum;
