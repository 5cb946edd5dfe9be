import type { Collect } from '../../../types/known/merge/resolvers.js';
import { join } from './join.js';
import { ready } from './ready.js';

function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

/**
 * A merge resolver that gathers the values of a repeated key in one array. A value that is an array
 * adds its items, and a key that comes only once keeps its lone value.
 *
 * @example
 * ```ts
 * unflatten(new URLSearchParams('tag=a&tag=b&q=c'), collect); // => { tag: ['a', 'b'], q: 'c' }
 * ```
 */
export const collect = /* @__PURE__ */ ready('collect', (left, right, merging) =>
  join(asList(left), asList(right), merging),
) as Collect;
