import type { Cursor } from '../containers/list.js';
import { childOf, concreteKey } from '../containers/read.js';
import { matchesIn } from '../path/matches.js';
import { deep, isSelector } from '../path/selectors.js';

/** A selector that may have more matches to give. A tuple, since a bundle keeps no names of it. */
type Branch = readonly [
  next: Cursor,
  node: unknown,
  /** The index of the segment to apply to each match. */
  resumeAt: number,
  /** How many keys lead to `node`, if keys are kept. */
  depth: number | undefined,
  /** For `deep`: the containers not to enter, and how many had been passed over so far. */
  ancestors: Set<unknown> | undefined,
  skipsBefore: number,
];

/**
 * Gives `visit` each present match in order, or with no `visit` returns the first. `keys`, if
 * passed, holds the concrete path of the match. The stack is explicit, so reads have no depth limit.
 */
export function walk(
  value: unknown,
  path: readonly unknown[],
  visit?: (value: unknown) => void,
  keys?: unknown[],
): unknown {
  const branches: Branch[] = [];
  let at = 0;
  let closed: Set<unknown> | undefined;
  let skips = 0;

  for (;;) {
    if (value === undefined) {
      // A dead end: go on from the next match of the innermost selector.
      const branch = branches.at(-1);
      if (!branch) return undefined;
      const [next, node, resumeAt, depth, ancestors, skipsBefore] = branch;
      const match = next();
      if (!match) {
        // A shared part is visited wherever it stands. One that leads into a cycle stays closed,
        // or a densely linked graph would take exponential time.
        if (skipsBefore === skips) ancestors?.delete(node);
        branches.pop();
      } else if (ancestors?.has(match[1])) skips++;
      else {
        keys?.splice(depth as number, Infinity, match[0]);
        value = match[1];
        at = resumeAt;
        closed = ancestors;
      }
    } else if (at === path.length) {
      if (!visit) return value;
      visit(value);
      value = undefined;
    } else {
      const segment = path[at++];
      if (isSelector(segment)) {
        // Only `deep` matches the value itself, and applies again to each child.
        const isDeep = segment === deep;
        if (typeof value === 'object') {
          const ancestors = isDeep ? (closed ?? new Set()).add(value) : undefined;
          const resumeAt = isDeep ? at - 1 : at;
          branches.push([
            matchesIn(value, segment),
            value,
            resumeAt,
            keys?.length,
            ancestors,
            skips,
          ]);
        }
        closed = undefined;
        if (!isDeep) value = undefined;
      } else {
        keys?.push(concreteKey(value, segment));
        value = childOf(value, segment);
      }
    }
  }
}
