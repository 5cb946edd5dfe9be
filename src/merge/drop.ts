/**
 * Return this from a merge resolver to leave the key out of the result.
 *
 * @example
 * ```ts
 * mergeWith({ a: 1, b: 2 }, { b: 3 }, () => drop); // => { a: 1 }
 * ```
 */
export const drop: unique symbol = /* @__PURE__ */ Symbol.for('digwell.drop');
