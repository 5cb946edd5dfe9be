import type { Union } from '../../../types/merge/resolvers.js';
import { join } from './join.js';
import { ready } from './ready.js';

/**
 * A merge resolver that joins two arrays or two Sets and keeps each item once. Items compare as in
 * a Set, so objects go by identity: see {@link matchBy}. For any other pair the right wins.
 *
 * @example
 * ```ts
 * mergeWith({ tags: ['a', 'b'] }, { tags: ['b', 'c'] }, union); // => { tags: ['a', 'b', 'c'] }
 * ```
 */
export const union = /* @__PURE__ */ ready('union', (place) => join(place, true)) as Union;
