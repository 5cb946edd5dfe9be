import { kindOf, refuseImmutable, type Kind, type Members } from './kind.js';
import { ownKeys } from './list.js';
import { allValues } from './members.js';
import { childOf, concreteKey, hasOwn } from './read.js';

/**
 * Goes through the children of a container that are present. Not a generator, since resuming one
 * costs more than the rest of a step.
 */
export interface Cursor {
  /** The key of the child that `next` last gave. */
  readonly key: unknown;
  /** The next child, or `undefined` after the last. */
  next(): unknown;
}

function overElements(array: readonly unknown[]): Cursor {
  return {
    key: -1,
    next(this: { key: number }) {
      while (++this.key < array.length) {
        const element = array[this.key];
        // A hole must not show what a prototype has at its index.
        if (element !== undefined && hasOwn(array, this.key)) return element;
      }
      return undefined;
    },
  };
}

function overEntries(collection: ReadonlyMap<unknown, unknown>): Cursor {
  const entries = collection.entries();
  return {
    key: undefined,
    next(this: { key: unknown }) {
      for (let entry; (entry = entries.next().value);) {
        this.key = entry[0];
        if (entry[1] !== undefined) return entry[1];
      }
      return undefined;
    },
  };
}

function overKeys(node: unknown, kind: Kind | undefined, keys: readonly unknown[]): Cursor {
  let index = 0;
  return {
    key: undefined,
    next(this: { key: unknown }) {
      while (index < keys.length) {
        this.key = keys[index++];
        const child = childOf(node, this.key, kind);
        if (child !== undefined) return child;
      }
      return undefined;
    },
  };
}

function overMembers(object: Members): Cursor {
  const keys = ownKeys(object);
  const values = allValues(object, keys);
  let index = 0;
  return {
    key: undefined,
    next(this: { key: unknown }) {
      while (index < keys.length) {
        this.key = keys[index];
        const value = values[index++];
        if (value !== undefined) return value;
      }
      return undefined;
    },
  };
}

/** A cursor over all the children of a value, each read only when it is reached. A leaf has none. */
export function childrenOf(node: unknown, kind = kindOf(node)): Cursor {
  if (kind === 'array') return overElements(node as unknown[]);
  if (kind === 'object') return overKeys(node, kind, ownKeys(node as object));
  if (kind) return overEntries(node as Map<unknown, unknown>);
  refuseImmutable(node);
  return overElements([]);
}

/** As `childrenOf`, but faster for a walk that will not stop early: it reads an object all at once. */
export function allChildrenOf(node: unknown, kind = kindOf(node)): Cursor {
  return kind === 'object' ? overMembers(node as Members) : childrenOf(node, kind);
}

/** A cursor over the children at some keys, in their order. A child that two of them name comes once. */
export function childrenAt(node: unknown, keys: readonly unknown[]): Cursor {
  return overKeys(node, kindOf(node), [...new Set(keys.map((key) => concreteKey(node, key)))]);
}
