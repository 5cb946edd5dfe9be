import { copyOf } from '../containers/copy.js';
import { describe } from '../containers/describe.js';
import { intoArray, intoSet } from '../containers/insert.js';
import { kindOf, refuseImmutable } from '../containers/kind.js';
import { inherited } from '../containers/property.js';
import { removed } from '../containers/write.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { checkKeyOfElements, checkTextAsKey } from '../read/slips.js';
import type { IfMissing } from './if-missing.js';
import { refuse } from './refuse.js';
import { sift } from './sift.js';
import type { Operation } from './write.js';

// Each operation serves a copying function and its in-place twin.

const never = (): boolean => false;

export function setting(value: unknown, ifMissing: IfMissing = 'create'): Operation {
  return {
    name: 'set',
    ifMissing,
    needsValue: false,
    showsValue: false,
    growsArrays: true,
    removes: false,
    // `undefined` adds no key, and in a Set the value takes the place of the member.
    ignoresValue: (kind) => value !== undefined && kind !== 'set',
    edit: () => value,
  };
}

export function updating(updater: unknown, ifMissing: IfMissing): Operation {
  if (typeof updater !== 'function') wrongArgument('The updater', 'a function', updater);
  const next = updater as (value: unknown, keys: unknown[]) => unknown;
  return {
    name: 'update',
    ifMissing,
    needsValue: true,
    showsValue: true,
    growsArrays: false,
    removes: false,
    ignoresValue: never,
    edit: (current, { keys }) => next(current, keys.slice()),
  };
}

export const removing: Operation = {
  name: 'remove',
  ifMissing: 'skip',
  needsValue: false,
  showsValue: false,
  growsArrays: false,
  removes: true,
  ignoresValue: () => true,
  edit(_current, write, parent) {
    const at = write.path.length - 1;
    if (at < 0) refuse(write, 0, 'invalid-path', 'remove needs a key');
    if (parent?.kind === 'object' && inherited(parent.node, write.keys[at] as PropertyKey)) {
      refuse(write, at, 'read-only', 'it is inherited, so it cannot be removed');
    }
    return removed;
  },
  editPassing: sift,
  checkText: checkTextAsKey,
  checkMiss: checkKeyOfElements,
};

export function adding(name: 'append' | 'prepend', items: readonly unknown[]): Operation {
  const end = name === 'append' ? 'end' : 0;
  return {
    name,
    ifMissing: 'create',
    needsValue: true,
    showsValue: false,
    growsArrays: true,
    removes: false,
    ignoresValue: never,
    edit(list, write) {
      if (list === undefined || list === null) return [...items];
      const at = write.path.length;
      const kind = kindOf(list);
      if (kind !== 'array' && (kind !== 'set' || end === 0)) {
        refuseImmutable(list);
        const wanted = end === 'end' ? 'an array or a Set' : 'an array';
        return refuse(
          write,
          at,
          'not-list',
          `${name} needs ${wanted}, but found ${describe(list)}`,
        );
      }
      if (!items.length) return list;
      const insertion =
        kind === 'set'
          ? intoSet(list as Set<unknown>, items)
          : intoArray(list as unknown[], items, end);
      return write.strategy.insert(write, { node: list, kind, at }, insertion);
    },
  };
}

/** For arrays that are known to be there: `change` gets a copy of each, and the keys that lead to it. */
export function splicing(
  name: 'insert' | 'move',
  change: (copy: unknown[], keys: readonly unknown[]) => void,
): Operation {
  return {
    name,
    ifMissing: 'skip',
    needsValue: true,
    showsValue: false,
    growsArrays: false,
    removes: false,
    ignoresValue: never,
    edit(list, { keys }) {
      const copy = copyOf(list as unknown[], 'array');
      change(copy, keys);
      return copy;
    },
  };
}
