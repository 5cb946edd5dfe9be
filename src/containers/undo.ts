import type { Kind } from './kind.js';
import { ownProperty } from './property.js';
import { childOf, hasKey } from './read.js';
import { applyChanges, removed } from './remove.js';
import type { Change } from './write.js';

/** For changes that move other children: puts every item back where it stood. */
function refillOf(node: object, kind: Kind): () => void {
  const items = [...(node as Iterable<unknown>)];
  if (kind === 'array') return () => Object.assign(node, items);
  return () => {
    (node as Set<unknown>).clear();
    applyChanges(
      node,
      kind,
      (kind === 'map' ? items : items.map((item) => [item, item])) as Change[],
    );
  };
}

/** Notes what `changes` would overwrite, and returns the function that puts it back. */
export function undoOf(node: object, kind: Kind, changes: readonly Change[]): () => void {
  const shifts = changes.some(
    ([key, value]) => value === removed || (kind === 'set' && hasKey(node, key, kind)),
  );
  if (shifts && kind !== 'object') return refillOf(node, kind);
  const stateAt = (key: unknown): unknown =>
    hasKey(node, key, kind) ? childOf(node, key, kind) : removed;
  const before = changes.map(([key]): Change => [key, stateAt(key)]);
  const keys = shifts && Object.isExtensible(node) ? Reflect.ownKeys(node) : [];
  const properties = keys.map((key) => [key, ownProperty(node, key)] as const);
  return () => {
    // Only what did change is put back: the setter that failed would fail again.
    const differing = before.filter(([key, value]) => !Object.is(stateAt(key), value));
    applyChanges(node, kind, differing);
    // A key that comes back stands last, so all are added again in their old order.
    for (const [key, property] of differing.length ? properties : []) {
      if (Reflect.deleteProperty(node, key)) Object.defineProperty(node, key, property);
    }
  };
}
