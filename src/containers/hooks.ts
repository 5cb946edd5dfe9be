// How a Map subclass with private state takes part in writes and merges. The symbols are
// registered, so a map made by one copy of this library works with another.

/** Method `() => Map`: a new map with the same entries and settings. */
export const copyHook: unique symbol = /* @__PURE__ */ Symbol.for('digwell.copy');

/** Method `(key) => value`: what the factory makes for a key. The key is not stored. */
export const defaultHook: unique symbol = /* @__PURE__ */ Symbol.for('digwell.default');

export interface HookedMap extends Map<unknown, unknown> {
  [copyHook]?: () => Map<unknown, unknown>;
  [defaultHook]?: (key: unknown) => unknown;
}
