import { childrenAt, childrenOf, type Cursor } from '../containers/cursor.js';
import type { OneOf } from './selectors.js';

type Predicate = (value: unknown, key: unknown) => unknown;

function passing(children: Cursor, test: Predicate): Cursor {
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

/** A cursor over the children of `node` that are present and that a selector matches. */
export function matchesIn(node: unknown, selector: unknown): Cursor {
  if (typeof selector === 'function') return passing(childrenOf(node), selector as Predicate);
  if (typeof selector === 'symbol') return childrenOf(node);
  return childrenAt(node, (selector as OneOf<unknown[]>)['digwell.oneOf']);
}
