/**
 * Takes a key out of the result of a merge. Put it in a layer, or return it from a resolver.
 *
 * @example
 * ```ts
 * merge({ a: 1, b: 2 }, { b: drop }); // => { a: 1 }
 * mergeWith({ a: 1, b: 2 }, { b: 3 }, () => drop); // => { a: 1 }
 * ```
 */
export const drop: unique symbol = /* @__PURE__ */ Symbol.for('digwell.drop');
