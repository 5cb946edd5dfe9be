import { copyCost } from '../containers/allowance.js';
import { allChildrenOf } from '../containers/cursor.js';
import { kindOf } from '../containers/kind.js';
import { isPlain } from '../containers/plain.js';
import { withChanges, type Change } from '../containers/write.js';
import { descend } from '../path/descend.js';

/**
 * A copy that shares no plain object, array, Map or Set with a value, nor one part with another.
 * Each container that it copies is added to `originals`.
 */
export function detached(root: unknown, originals: Set<unknown>): unknown {
  return descend<unknown>(root, (value, descent) => {
    const kind = kindOf(value);
    if (!kind || (kind === 'object' && !isPlain(value))) return value;
    originals.add(value);
    const changes: Change[] = [];
    const cursor = allChildrenOf(value, kind);
    let size = 0;
    for (let child; (child = cursor.next()) !== undefined; size++) {
      const { key } = cursor;
      const copy = typeof child === 'object' ? descent.into(key, child) : child;
      if (!Object.is(copy, child)) changes.push({ key, value: copy });
    }
    descent.count(value as object, size * copyCost);
    return withChanges(value as object, kind, changes);
  });
}
