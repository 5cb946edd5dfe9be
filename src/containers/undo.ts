import type { Kind } from './kind.js';
import { childOf, hasKey } from './read.js';
import { applyChanges, removed, type Change } from './write.js';

/** Notes what `changes` would overwrite, and returns the function that puts it back. */
export function undoOf(node: object, kind: Kind, changes: readonly Change[]): () => void {
  const shifts = changes.some(([key, value]) =>
    kind === 'set' ? hasKey(node, key, kind) : kind === 'array' && value === removed,
  );
  if (!shifts) {
    const before = changes.map(([key]): Change => {
      return [key, hasKey(node, key, kind) ? childOf(node, key, kind) : removed];
    });
    return () => {
      // Only what did change is put back: the setter that failed would fail again.
      const differs = ([key, value]: Change): boolean =>
        value === removed
          ? hasKey(node, key, kind)
          : !hasKey(node, key, kind) || !Object.is(childOf(node, key, kind), value);
      applyChanges(node, kind, before.filter(differs));
    };
  }
  const items = [...(node as Iterable<unknown>)];
  return () => {
    if (kind === 'array') Object.assign(node, items);
    else {
      (node as Set<unknown>).clear();
      for (const item of items) (node as Set<unknown>).add(item);
    }
  };
}
