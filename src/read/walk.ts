import type { Cursor } from '../containers/list.js';
import { childOf, concreteKey } from '../containers/read.js';
import { candidates, nextMatch } from '../path/matches.js';
import { deep, isSelector } from '../path/selectors.js';

/** A selector that may have more matches to give. */
interface Branch {
  readonly cursor: Cursor;
  /** The selector's index in the path. */
  readonly at: number;
  /** How many keys lead to the cursor's container. */
  readonly depth: number;
  /** For `deep`: the containers not to enter, and how many had been passed over so far. */
  readonly closed: Set<unknown> | undefined;
  readonly skipsBefore: number;
}

/**
 * Gives `visit` each present match in order, until it returns true; returns the match at which it
 * did. `keys`, if passed, holds the concrete path of the match being visited. The stack is
 * explicit, so reads have no depth limit.
 */
export function walk(
  data: unknown,
  path: readonly unknown[],
  visit: (value: unknown) => boolean,
  keys?: unknown[],
): unknown {
  const branches: Branch[] = [];
  let value = data;
  let at = 0;
  let closed: Set<unknown> | undefined;
  let skips = 0;

  for (;;) {
    // Down: follow the path until it ends, misses, or needs a selector's next match.
    for (; value !== undefined; at++) {
      if (at === path.length) {
        if (visit(value)) return value;
        break;
      }
      const segment = path[at];
      if (!isSelector(segment)) {
        keys?.push(concreteKey(value, segment));
        value = childOf(value, segment);
        continue;
      }
      if (typeof value === 'object') {
        closed = segment === deep ? (closed ?? new Set()).add(value) : undefined;
        const cursor = candidates(value, segment);
        branches.push({ cursor, at, depth: keys?.length ?? 0, closed, skipsBefore: skips });
      }
      closed = undefined;
      // Only `deep` matches the value itself.
      if (segment !== deep) break;
    }

    // Up: take the next match of the innermost selector that has one.
    for (;;) {
      const branch = branches.at(-1);
      if (!branch) return undefined;
      const { cursor } = branch;
      closed = branch.closed;
      if (!nextMatch(cursor, path[branch.at])) {
        // A shared part is visited wherever it stands. One that leads into a cycle stays closed,
        // or a densely linked graph would take exponential time.
        if (branch.skipsBefore === skips) closed?.delete(cursor.node);
        branches.pop();
      } else if (closed?.has(cursor.value)) skips++;
      else {
        keys?.splice(branch.depth, Infinity, cursor.key);
        value = cursor.value;
        at = closed ? branch.at : branch.at + 1;
        break;
      }
    }
  }
}
