/**
 * The key under which `matchBy` and `byIndex` keep what they were given, for `diff` to read. The two
 * may come from different copies of digwell.
 */
export const argumentsKey: unique symbol = /* @__PURE__ */ Symbol.for('digwell.arguments');

/** What pairs the elements of two arrays: a `key`, or without one their index. `how` is for each pair. */
export interface ListArguments {
  readonly key: unknown;
  readonly how: unknown;
}

export function withArguments(resolver: unknown, given: ListArguments): unknown {
  return Object.assign(resolver as object, { [argumentsKey]: given });
}
