import { canonical } from './canonical.js';
import { byContent } from './snapshot.js';

/**
 * Writes a value as a canonical string, equal for equal content: RFC 8785 for JSON data, extended
 * to Map, Set, Date, RegExp, binary data, bigint, `NaN`, infinities and `undefined`.
 * Anything else, such as a function, a class instance or a cycle, is a `PathError`.
 *
 * @param value - The value to write. The order of its keys, entries and members plays no part.
 * @example
 * ```ts
 * fingerprint({ b: new Set([2, 1]), a: 1n }); // => '{"a":1n,"b":Set[1,2]}'
 * ```
 */
export const fingerprint: (value: unknown) => string = /* @__PURE__ */ byContent(canonical);
