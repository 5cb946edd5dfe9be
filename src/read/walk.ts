import { allChildrenOf, childrenOf, type Cursor } from '../containers/cursor.js';
import { kindOf } from '../containers/kind.js';
import { childOf, concreteKey, isDirectKey } from '../containers/read.js';
import { matchesIn } from '../path/matches.js';
import { choiceOf, deep, type Choice } from '../path/selectors.js';
import { checkRepeats, enter, leave, startTally, type Visit } from '../path/tally.js';

/** A selector that may have more matches to give. */
interface Branch {
  readonly cursor: Cursor;
  readonly visit: Visit;
  /** How many keys lead to the container, if keys are kept. */
  readonly depth: number;
  /** For `deep`: the containers not to enter. */
  readonly closed: Set<unknown> | undefined;
  /** How many closed containers the walk had passed over before. */
  readonly skips: number;
}

/**
 * Gives `collect` each present match in order, or without it returns the first. `keys`, if
 * passed, holds the concrete path of the match. The stack is explicit, so reads have no depth limit.
 */
export function walk(
  value: unknown,
  path: readonly unknown[],
  collect?: (match: unknown) => void,
  keys?: unknown[],
): unknown {
  const branches: Branch[] = [];
  const tally = startTally();
  const list = collect ? allChildrenOf : childrenOf;
  let at = 0;
  let closed: Set<unknown> | undefined;
  let skips = 0;
  let choice: Choice | undefined;
  let choiceAt = -1;

  for (;;) {
    // Down the path, until it ends or a selector has to choose.
    for (; value !== undefined && at < path.length; at++) {
      const segment = path[at];
      if (isDirectKey(value, segment)) {
        keys?.push(segment);
        value = value[segment as string];
        continue;
      }
      // Row after row meets the same segment, which is looked up once for them all.
      if (at !== choiceAt) choice = choiceOf(segment);
      choiceAt = at;
      if (!choice) {
        keys?.push(concreteKey(value, segment));
        value = childOf(value, segment);
        continue;
      }
      // Only `deep` matches the value itself, which a leaf can do too.
      const isDeep = segment === deep;
      if (!isDeep || kindOf(value)) {
        const visit = enter(tally, value, at);
        if (visit) {
          closed = isDeep ? (closed ?? new Set()).add(value) : undefined;
          const cursor = matchesIn(value, choice, list);
          branches.push({ cursor, visit, depth: keys?.length ?? 0, closed, skips });
        }
        if (!visit || !isDeep) value = undefined;
      }
      closed = undefined;
    }

    if (value !== undefined) {
      if (!collect) return value;
      tally.matches++;
      checkRepeats(tally, path);
      // The keys are most of what an entry costs.
      if (keys) tally.steps += keys.length;
      collect(value);
    }

    // On from the next match of the innermost selector.
    for (value = undefined; value === undefined;) {
      if (!branches.length) return undefined;
      const branch = branches[branches.length - 1] as Branch;
      const child = branch.cursor.next();
      closed = branch.closed;
      if (child === undefined) {
        // A shared part is visited wherever it stands. One that leads into a cycle stays closed,
        // or a densely linked graph would take exponential time.
        const metCycle = !!closed && branch.skips !== skips;
        if (!metCycle) closed?.delete(branch.visit.node);
        leave(tally, branch.visit, metCycle);
        branches.pop();
      } else if (closed && typeof child === 'object' && closed.has(child)) skips++;
      // Most children are primitives, where `deep` finds nothing unless it ends the path.
      else if (!closed || typeof child === 'object' || path.at(-1) === deep) {
        keys?.splice(branch.depth, Infinity, branch.cursor.key);
        value = child;
        // `deep` applies again to each child.
        at = branch.visit.at + (closed ? 0 : 1);
      }
      tally.steps++;
    }
  }
}
