// The fast paths of writes in place. One key that is there needs no plan, since its change cannot
// half succeed. Anything else, and every refusal, is for the walker.
import type { Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { isDirectKey } from '../containers/read.js';
import { isWritable } from '../containers/writable.js';
import { segmentsOf } from '../path/segments-of.js';
import type { IfMissing } from './if-missing.js';
import { writeInPlace } from './in-place.js';
import { removing, setting, updating } from './operations.js';

/** The container of the last key, if the whole path is own keys that the data has. */
function directParent(data: unknown, path: readonly unknown[]): Members | undefined {
  const last = path.length - 1;
  if (last < 0 || last >= maxDepth) return undefined;
  let node = data;
  for (let at = 0; at < last; at++) {
    const segment = path[at];
    if (!isDirectKey(node, segment)) return undefined;
    node = node[segment as string];
  }
  return isDirectKey(node, path[last]) ? node : undefined;
}

/** Assigns to a key. False if it is frozen; a setter's error is the caller's. */
function overwrite(parent: Members, key: string, value: unknown): boolean {
  try {
    parent[key] = value;
    return true;
  } catch (error) {
    if (isWritable(parent, 'object', { key, value })) throw error;
    return false;
  }
}

export function setDirectly(
  data: unknown,
  path: unknown,
  value: unknown,
  ifMissing: IfMissing,
): unknown {
  const keys = segmentsOf(path);
  const parent = directParent(data, keys);
  if (parent && overwrite(parent, keys[keys.length - 1] as string, value)) return data;
  return writeInPlace(data, path, setting(value, ifMissing));
}

export function updateDirectly(
  data: unknown,
  path: unknown,
  updater: unknown,
  ifMissing: IfMissing,
): unknown {
  const keys = segmentsOf(path);
  const key = keys[keys.length - 1] as string;
  const parent = typeof updater === 'function' ? directParent(data, keys) : undefined;
  const current = parent?.[key];
  if (!parent || current === undefined)
    return writeInPlace(data, path, updating(updater, ifMissing));
  const value = (updater as (value: unknown, keys: unknown[]) => unknown)(current, keys.slice());
  if (Object.is(value, current) || overwrite(parent, key, value)) return data;
  return writeInPlace(data, path, setting(value));
}

export function removeDirectly(data: unknown, path: unknown): unknown {
  const keys = segmentsOf(path);
  const key = keys[keys.length - 1];
  // An array has to close up.
  const parent = typeof key === 'string' && directParent(data, keys);
  if (parent && Reflect.deleteProperty(parent, key)) return data;
  return writeInPlace(data, path, removing);
}
