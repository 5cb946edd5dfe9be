// How a Map subclass with private state takes part in writes and merges. The names are strings,
// not symbols, because bundlers never drop a class that has a computed key. The map may come from
// another copy of digwell, so each is optional, and none may change its meaning.

/** Method `() => Map`: a new map with the same entries and settings. */
export const copyHook = 'digwell.copy';

/** Method `(key) => value`: what the factory makes for a key. The key is not stored. */
export const defaultHook = 'digwell.default';

/** Method `() => void`: called before a lookup, so that a proxy round the map can track it. */
export const observeHook = 'digwell.observe';

/** Method `(key, value) => void`: as `set`, but a proxy round the map cannot make the factory run. */
export const putHook = 'digwell.put';

export interface HookedMap extends Map<unknown, unknown> {
  [copyHook]?: () => Map<unknown, unknown>;
  [defaultHook]?: (key: unknown) => unknown;
  [observeHook]?: () => void;
  [putHook]?: (key: unknown, value: unknown) => void;
}
