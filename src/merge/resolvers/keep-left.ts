import type { KeepLeft } from '../../../types/known/merge/resolvers.js';
import { ready } from './ready.js';

/**
 * A merge resolver under which the left value wins.
 *
 * @example
 * ```ts
 * mergeWith({ a: 1 }, { a: 2, b: 3 }, keepLeft); // => { a: 1, b: 3 }
 * ```
 */
export const keepLeft = /* @__PURE__ */ ready('keepLeft', (left) => left) as KeepLeft;
