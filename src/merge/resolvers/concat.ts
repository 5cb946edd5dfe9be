import type { Concat } from '../../../types/known/merge/resolvers.js';
import { join } from './join.js';
import { ready } from './ready.js';

/**
 * A merge resolver that joins two arrays or two Sets. For any other pair the right wins.
 *
 * @example
 * ```ts
 * mergeWith({ tags: ['a', 'b'] }, { tags: ['b'] }, concat); // => { tags: ['a', 'b', 'b'] }
 * ```
 */
export const concat = /* @__PURE__ */ ready('concat', join) as Concat;
