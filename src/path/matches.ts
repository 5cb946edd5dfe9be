import { childrenAt, type Cursor } from '../containers/cursor.js';
import type { Choice, Test } from './selectors.js';

function passing(children: Cursor, test: Test): Cursor {
  return {
    key: undefined,
    next(this: { key: unknown }) {
      for (let child; (child = children.next()) !== undefined;) {
        this.key = children.key;
        if (test(child, this.key)) return child;
      }
      return undefined;
    },
  };
}

/** A cursor over the children of `node` that are present and that a selector picks. */
export function matchesIn(node: unknown, choice: Choice, list: (node: unknown) => Cursor): Cursor {
  if (choice === 'all') return list(node);
  return typeof choice === 'function' ? passing(list(node), choice) : childrenAt(node, choice);
}
