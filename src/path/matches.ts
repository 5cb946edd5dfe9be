import { cursorOn, type Cursor } from '../containers/list.js';
import type { OneOf } from './selectors.js';

type Predicate = (value: unknown, key: unknown) => unknown;

/** A cursor over the children of `node` that are present and that a selector matches. */
export function matchesIn(node: unknown, selector: unknown): Cursor {
  return cursorOn(
    node,
    typeof selector === 'object' ? (selector as OneOf<unknown[]>)['digwell.oneOf'] : undefined,
    typeof selector === 'function' ? (selector as Predicate) : undefined,
  );
}
