import type { Cursor } from '../containers/list.js';
import { childOf, concreteKey } from '../containers/read.js';
import { matchesIn } from '../path/matches.js';
import { deep, isSelector } from '../path/selectors.js';

/** A selector that may have more matches to give. A tuple, since a bundle keeps no names of it. */
type Branch = readonly [
  next: Cursor,
  node: unknown,
  /** The selector's index in the path. */
  at: number,
  /** How many keys lead to `node`, if keys are kept. */
  depth: number | undefined,
  /** For `deep`: the containers not to enter, and how many had been passed over so far. */
  closed: Set<unknown> | undefined,
  skipsBefore: number,
];

/**
 * Gives `visit` each present match in order, or with no `visit` returns the first. `keys`, if
 * passed, holds the concrete path of the match. The stack is explicit, so reads have no depth limit.
 */
export function walk(
  data: unknown,
  path: readonly unknown[],
  visit?: (value: unknown) => void,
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
        if (!visit) return value;
        visit(value);
        break;
      }
      const segment = path[at];
      if (isSelector(segment)) {
        if (typeof value === 'object') {
          const ancestors = segment === deep ? (closed ?? new Set()).add(value) : undefined;
          branches.push([matchesIn(value, segment), value, at, keys?.length, ancestors, skips]);
        }
        closed = undefined;
        // Only `deep` matches the value itself.
        if (segment !== deep) break;
      } else {
        keys?.push(concreteKey(value, segment));
        value = childOf(value, segment);
      }
    }

    // Up: take the next match of the innermost selector that has one.
    for (;;) {
      const branch = branches.at(-1);
      if (!branch) return undefined;
      const [next, node, selectorAt, depth, ancestors, skipsBefore] = branch;
      const match = next();
      closed = ancestors;
      if (!match) {
        // A shared part is visited wherever it stands. One that leads into a cycle stays closed,
        // or a densely linked graph would take exponential time.
        if (skipsBefore === skips) closed?.delete(node);
        branches.pop();
      } else if (closed?.has(match[1])) skips++;
      else {
        keys?.splice(depth as number, Infinity, match[0]);
        value = match[1];
        at = closed ? selectorAt : selectorAt + 1;
        break;
      }
    }
  }
}
