import { copyOf } from '../containers/copy.js';
import { kindOf, tagOf, type Kind, type Members } from '../containers/kind.js';
import { copyClassless } from '../containers/plain.js';
import { bytesOf } from '../containers/binary.js';
import type { KeyBy } from './keyed-map.js';

function copyContainer(
  container: object,
  kind: Kind,
  copyChild: (child: unknown) => unknown,
): object {
  if (kind === 'array') return (container as unknown[]).map(copyChild);
  if (kind === 'object') {
    const copy = copyClassless(container as Members);
    for (const key of Object.keys(copy)) copy[key] = copyChild(copy[key]);
    return copy;
  }
  const copy = copyOf(container as Map<unknown, unknown> & Set<unknown>, kind);
  copy.clear();
  for (const [key, child] of (container as Map<unknown, unknown>).entries()) {
    if (kind === 'map') copy.set(copyChild(key), copyChild(child));
    else copy.add(copyChild(key));
  }
  return copy;
}

function copyLeaf(value: object): unknown {
  const tag = tagOf(value);
  if (tag === 'Date') return new Date(value as Date);
  if (tag === 'RegExp') return new RegExp(value as RegExp);
  if (tag === 'DataView') return new DataView(bytesOf(value as DataView).slice().buffer);
  // A Buffer's own `slice` shares memory; the one that all typed arrays inherit does not.
  return ArrayBuffer.isView(value)
    ? Uint8Array.prototype.slice.call(value)
    : (value as ArrayBuffer).slice(0);
}

/**
 * A deep copy of a value that has a fingerprint, and so has no cycle and a bounded depth.
 * A part that is shared is copied once.
 */
function snapshot(root: unknown): unknown {
  let copies: Map<object, unknown> | undefined;
  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || !value) return value;
    let result = copies?.get(value);
    if (result) return result;
    const kind = kindOf(value);
    result = kind ? copyContainer(value, kind, copy) : copyLeaf(value);
    // Most keys are flat, and need no table.
    if (value !== root) (copies ??= new Map()).set(value, result);
    return result;
  }
  return copy(root);
}

/** Marks a `keyBy` as one of content: a map that uses it keeps a deep copy of each key. */
export function byContent(keyBy: (value: unknown) => string): KeyBy<unknown> & typeof keyBy {
  return Object.assign(keyBy, { 'digwell.keep': snapshot });
}
