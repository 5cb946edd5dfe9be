import type { KeepRight } from '../../../types/known/merge/resolvers.js';
import { ready } from './ready.js';

/**
 * A merge resolver under which the right value wins. Named in a rule, it replaces an object whole.
 *
 * @example
 * ```ts
 * mergeWith({ tls: { key: 'a' } }, { tls: { pfx: 'b' } }, { tls: keepRight });
 * // => { tls: { pfx: 'b' } }
 * ```
 */
export const keepRight = /* @__PURE__ */ ready('keepRight', (_, right) => right) as KeepRight;
