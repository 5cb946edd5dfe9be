import { copyHook, type HookedMap } from './hooks.js';

/** A new Map that takes two keys for one just where `map` does, as a `ValueMap` does by content. */
export function emptyMapLike(map: HookedMap): HookedMap {
  const empty = map[copyHook]?.() ?? new Map<unknown, unknown>();
  empty.clear();
  return empty;
}
