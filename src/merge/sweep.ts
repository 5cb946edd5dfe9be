// A part of a layer that meets nothing is taken whole, but a `drop` in it must not reach the result.
import { allChildrenOf } from '../containers/cursor.js';
import { maxDepth } from '../containers/limits.js';
import { mergingKind } from '../containers/plain.js';
import { removed, withChanges, type Change } from '../containers/write.js';
import { drop } from './drop.js';

/** So many containers are looked at before any is remembered, so that small layers need no table. */
const unremembered = 100;

/** What one merge has swept so far. */
export interface Sweep {
  count: number;
  results: Map<unknown, unknown> | undefined;
}

export function newSweep(): Sweep {
  return { count: 0, results: undefined };
}

/** A value without the keys that hold `drop`. It is the value itself unless there are any. */
export function withoutDrops(value: unknown, sweep: Sweep, depth = 0): unknown {
  const kind = typeof value === 'object' && depth < maxDepth && mergingKind(value);
  if (!kind) return value;
  if (++sweep.count > unremembered) {
    const known = (sweep.results ??= new Map()).get(value) as unknown;
    if (known) return known;
    // Until it is done it stands for itself, which ends a cycle.
    sweep.results.set(value, value);
  }
  let changes: Change[] | undefined;
  const cursor = allChildrenOf(value, kind);
  for (let child; (child = cursor.next()) !== undefined;) {
    if (typeof child !== 'object' && child !== drop) continue;
    const swept = child === drop ? removed : withoutDrops(child, sweep, depth + 1);
    if (swept !== child) (changes ??= []).push({ key: cursor.key, value: swept });
  }
  if (!changes) return value;
  const result = withChanges(value as object, kind, changes);
  sweep.results?.set(value, result);
  return result;
}
