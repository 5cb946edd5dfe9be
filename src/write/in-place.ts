import { defaultHook, type HookedMap } from '../containers/hooks.js';
import type { Kind } from '../containers/kind.js';
import { inherited } from '../containers/property.js';
import { undoOf } from '../containers/undo.js';
import { isWritable } from '../containers/writable.js';
import type { Change } from '../containers/write.js';
import { PathError } from '../errors/path-error.js';
import { segmentsOf } from '../path/segments-of.js';
import { copying } from './copying.js';
import { refuse } from './refuse.js';
import { walk } from './walk.js';
import type { Operation, Strategy } from './write.js';

/** The changes that wait for each container. One that is reached twice is still changed once. */
type Plan = Map<object, { kind: Kind; changes: Map<unknown, unknown> }>;

/** Notes changes in `plan` without making them, and in `undos` how to take back what factories do. */
function planning(plan: Plan, undos: (() => void)[]): Strategy {
  const strategy: Strategy = {
    commit(write, at, node, kind, changes) {
      const planned = plan.get(node)?.changes ?? new Map<unknown, unknown>();
      for (const change of changes) {
        if (!isWritable(node, kind, change))
          refuse(write, at, 'read-only', 'it is frozen or read-only');
        planned.set(...change);
      }
      plan.set(node, { kind, changes: planned });
      return node;
    },
    defaultOf(map: HookedMap, key) {
      const { size } = map;
      // What a recursive factory stores comes last in the map.
      undos.push(() => {
        for (const added of [...map.keys()].slice(size)) map.delete(added);
      });
      return map[defaultHook]?.(key);
    },
    // A value that a prototype holds is shared by all its heirs, so this one gets its own copy.
    below: (node, kind, key) =>
      kind === 'object' && inherited(node, key as PropertyKey)?.value ? copying : strategy,
  };
  return strategy;
}

/** Makes a write in the data itself, at all its matches or at none. */
export function writeInPlace(data: unknown, path: unknown, operation: Operation): unknown {
  const plan: Plan = new Map();
  const undos: (() => void)[] = [];
  try {
    if (!Object.is(walk(data, path, operation, planning(plan, undos)), data)) {
      throw new PathError(`Cannot replace the root in place. Use ${operation.name}.`, {
        code: 'invalid-path',
        path: segmentsOf(path),
        at: 0,
      });
    }
    for (const [node, planned] of plan) {
      const changes: Change[] = [...planned.changes];
      // Planning cannot foresee a setter or proxy that throws. A lone change has nothing to undo.
      if (plan.size > 1 || changes.length > 1) undos.push(undoOf(node, planned.kind, changes));
      operation.apply(node, planned.kind, changes);
    }
    return data;
  } catch (error) {
    for (const undo of undos.reverse()) {
      try {
        undo();
      } catch {
        // The container that refused the change refuses its undoing too; the others still need theirs.
      }
    }
    throw error;
  }
}
