import { childrenAt, type Cursor } from '../containers/cursor.js';
import type { OneOf } from './selectors.js';

type Predicate = (value: unknown, key: unknown) => unknown;

/** The keys that a selector names, or `undefined` if it goes through all the children. */
export function keysNamedBy(selector: unknown): readonly unknown[] | undefined {
  return typeof selector === 'object' ? (selector as OneOf<unknown[]>)['digwell.oneOf'] : undefined;
}

/** Whether a selector that goes through all the children matches this one. */
export function accepts(selector: unknown, child: unknown, key: unknown): boolean {
  return typeof selector !== 'function' || !!(selector as Predicate)(child, key);
}

function accepted(children: Cursor, selector: unknown): Cursor {
  return {
    key: undefined,
    next(this: { key: unknown }) {
      for (let child; (child = children.next()) !== undefined;) {
        this.key = children.key;
        if (accepts(selector, child, this.key)) return child;
      }
      return undefined;
    },
  };
}

/** A cursor over the children of `node` that are present and that a selector matches. */
export function matchesIn(
  node: unknown,
  selector: unknown,
  list: (node: unknown) => Cursor,
): Cursor {
  if (typeof selector === 'symbol') return list(node);
  const keys = keysNamedBy(selector);
  return keys ? childrenAt(node, keys) : accepted(list(node), selector);
}
