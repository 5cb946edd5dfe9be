import { maxDepth } from '../containers/limits.js';
import { isDirectKey } from '../containers/read.js';
import { isWritable } from '../containers/writable.js';
import { segmentsOf } from '../path/segments-of.js';
import type { IfMissing } from './if-missing.js';
import { writeInPlace } from './in-place.js';
import { setting } from './operations.js';

/** Overwrites a key that the data has, as an assignment would. False if the path is not that simple. */
function overwrite(data: unknown, path: readonly unknown[], value: unknown): boolean {
  const last = path.length - 1;
  if (last < 0 || last >= maxDepth) return false;
  let node = data;
  for (let at = 0; at < last; at++) {
    const segment = path[at];
    if (!isDirectKey(node, segment)) return false;
    node = node[segment as string];
  }
  const key = path[last];
  if (!isDirectKey(node, key)) return false;
  try {
    node[key as string] = value;
    return true;
  } catch (error) {
    // A setter's error is the caller's. A frozen key is for the walker to explain.
    if (isWritable(node, 'object', { key, value })) throw error;
    return false;
  }
}

/** `setInPlace`. One key that is there needs no plan, since its change cannot half succeed. */
export function assign(
  data: unknown,
  path: unknown,
  value: unknown,
  ifMissing: IfMissing,
): unknown {
  if (overwrite(data, segmentsOf(path), value)) return data;
  return writeInPlace(data, path, setting(value, ifMissing));
}
