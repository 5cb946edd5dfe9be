import { advance, cursorOn, type Cursor } from '../containers/list.js';
import type { OneOf } from './selectors.js';

/** A cursor for the children of `node` that a selector may match. */
export function candidates(node: unknown, selector: unknown): Cursor {
  return cursorOn(node, (selector as Partial<OneOf<unknown[]>>)['digwell.oneOf']);
}

/** Moves the cursor to the selector's next match, and says whether there was one. */
export function nextMatch(cursor: Cursor, selector: unknown): boolean {
  while (advance(cursor)) {
    if (typeof selector !== 'function') return true;
    if ((selector as (value: unknown, key: unknown) => unknown)(cursor.value, cursor.key))
      return true;
  }
  return false;
}
