import { describe } from '../containers/describe.js';
import { kindOf, type Kind } from '../containers/kind.js';
import { inherited } from '../containers/property.js';
import { hasKey } from '../containers/read.js';
import { applyChanges, removed } from '../containers/remove.js';
import { store, type Change } from '../containers/write.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import type { IfMissing } from './if-missing.js';
import { refuse } from './refuse.js';
import type { Operation } from './write.js';

// Each operation serves a copying function and its in-place twin.

export function setting(value: unknown, ifMissing: IfMissing = 'create'): Operation {
  return { name: 'set', ifMissing, apply: store, edit: () => value };
}

export function updating(updater: unknown, ifMissing: IfMissing): Operation {
  if (typeof updater !== 'function') wrongArgument('The updater', 'a function', updater);
  const next = updater as (value: unknown, keys: unknown[]) => unknown;
  return {
    name: 'update',
    ifMissing,
    apply: store,
    edit: (current, { keys }) => next(current, keys.slice()),
  };
}

export const removing: Operation = {
  name: 'remove',
  ifMissing: 'skip',
  apply: applyChanges,
  edit(current, write, _strategy, parent) {
    if (!parent) return refuse(write, 0, 'invalid-path', 'remove needs a key');
    const at = write.path.length - 1;
    const key = write.keys[at];
    const kind = kindOf(parent) as Kind;
    if (!hasKey(parent, key, kind)) return current;
    if (kind === 'object' && inherited(parent, key as PropertyKey)) {
      refuse(write, at, 'read-only', 'it is inherited, so it cannot be removed');
    }
    return removed;
  },
};

export function adding(name: 'append' | 'prepend', items: readonly unknown[]): Operation {
  return {
    name,
    ifMissing: 'create',
    apply: store,
    edit(list, write, strategy) {
      if (list === undefined || list === null) return [...items];
      const at = write.path.length;
      const kind = kindOf(list);
      let changes: Change[];
      if (kind === 'array') {
        const array = list as unknown[];
        changes =
          name === 'append'
            ? items.map((item, index) => [array.length + index, item])
            : [...[...items, ...array].entries()];
      } else if (kind === 'set' && name === 'append') {
        const fresh = [...new Set(items)].filter((item) => !hasKey(list, item, kind));
        changes = fresh.map((item) => [item, item]);
      } else {
        const wanted = name === 'append' ? 'an array or a Set' : 'an array';
        return refuse(
          write,
          at,
          'not-list',
          `${name} needs ${wanted}, but found ${describe(list)}`,
        );
      }
      return items.length && changes.length
        ? strategy.commit(write, at, list, kind, changes)
        : list;
    },
  };
}
