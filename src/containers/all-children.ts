import { childrenOf, type Cursor } from './cursor.js';
import { kindOf, type Members } from './kind.js';
import { ownKeys } from './list.js';
import { allValues } from './members.js';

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

/** As `childrenOf`, but faster for a walk that will not stop early: it reads an object all at once. */
export function allChildrenOf(node: unknown, kind = kindOf(node)): Cursor {
  return kind === 'object' ? overMembers(node as Members) : childrenOf(node, kind);
}
