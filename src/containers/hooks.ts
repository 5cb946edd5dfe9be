// How a Map subclass with private state takes part in writes and merges. The names are strings,
// not symbols, because bundlers never drop a class that has a computed key.

/** Method `() => Map`: a new map with the same entries and settings. */
export const copyHook = 'digwell.copy';

/** Method `(key) => value`: what the factory makes for a key. The key is not stored. */
export const defaultHook = 'digwell.default';

export interface HookedMap extends Map<unknown, unknown> {
  [copyHook]?: () => Map<unknown, unknown>;
  [defaultHook]?: (key: unknown) => unknown;
}
