import { copyOf } from '../containers/copy.js';
import { kindOf, tagOf, type Members } from '../containers/kind.js';
import { bytesOf } from './binary.js';
import type { KeyBy } from './keyed-map.js';

/** A deep copy of a value that has a fingerprint, and so has no cycle and a bounded depth. */
function snapshot(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  const kind = kindOf(value);
  if (kind === 'array') return (value as unknown[]).map(snapshot);
  if (kind === 'object') {
    // Spread, so that a getter is read once and `__proto__` stays an own key.
    const copy: Members = { ...value };
    for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key]);
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object | null);
  }
  if (kind) {
    const copy = copyOf(value as Map<unknown, unknown> & Set<unknown>, kind);
    copy.clear();
    for (const [key, child] of (value as Map<unknown, unknown>).entries()) {
      if (kind === 'map') copy.set(snapshot(key), snapshot(child));
      else copy.add(snapshot(key));
    }
    return copy;
  }
  const tag = tagOf(value);
  if (tag === 'Date') return new Date(value as Date);
  if (tag === 'RegExp') return new RegExp(value as RegExp);
  if (tag === 'DataView') return new DataView(bytesOf(value as DataView).slice().buffer);
  // A Buffer's own `slice` shares memory; the one that all typed arrays inherit does not.
  return ArrayBuffer.isView(value)
    ? Uint8Array.prototype.slice.call(value)
    : (value as ArrayBuffer).slice(0);
}

/** Marks a `keyBy` as one of content: a map that uses it keeps a deep copy of each key. */
export function byContent(keyBy: (value: unknown) => string): KeyBy<unknown> & typeof keyBy {
  return Object.assign(keyBy, { 'digwell.keep': snapshot });
}
