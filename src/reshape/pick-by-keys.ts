import { kindOf, type Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { childOf, hasOwn, isDirectKey } from '../containers/read.js';
import { putOwn } from '../containers/write.js';
import { each } from '../path/selectors.js';

/** One path on its way into a result. */
interface Picking {
  path: readonly unknown[];
  /** The objects of the data that paths have picked whole, and that a later path must not write to. */
  wholes: Set<unknown> | undefined;
  isLast: boolean;
}

/** Whether an object has no such key at all. It is still read, so that an observer can wait for it. */
function lacks(node: unknown, key: string): boolean {
  return (
    kindOf(node) === 'object' && !(key in (node as object)) && childOf(node, key) === undefined
  );
}

/** Picks the rest of the path from one child. False if that is not simple. */
function pickChild(picking: Picking, at: number, from: Members, to: Members, key: PropertyKey): boolean {
  let child = from[key];
  if (at < picking.path.length - 1) {
    const earlier = hasOwn(to, key) ? to[key] : undefined;
    if (picking.wholes?.has(earlier)) return true;
    child = pickInto(picking, at + 1, child, earlier as Members | undefined);
    if (!child) return false;
  } else if (typeof child === 'object' && !picking.isLast) (picking.wholes ??= new Set()).add(child);
  putOwn(to, key, child);
  return true;
}

/** What earlier paths made of a container, with what the path from `at` on picks from it. */
function pickInto(picking: Picking, at: number, from: unknown, made?: Members): Members | undefined {
  const { path } = picking;
  const key = path[at];
  if (typeof key === 'string') {
    const to = made ?? {};
    const isDone = isDirectKey(from, key) ? pickChild(picking, at, from, to, key) : lacks(from, key);
    return isDone ? to : undefined;
  }
  // With a second `each`, shared parts could multiply, and only the search keeps count of them.
  if (key !== each || !Array.isArray(from) || path.includes(each, at + 1)) return undefined;
  const to = made ?? (new Array(from.length).fill(undefined) as unknown as Members);
  for (let index = 0; index < from.length; index++) {
    if (!isDirectKey(from, index) || !pickChild(picking, at, from, to, index)) return undefined;
  }
  return to;
}

/**
 * The fast path of `pick`, for own string keys of objects and the elements of one array. It gives
 * `undefined` on meeting anything else, and the search then starts afresh.
 */
export function pickByKeys(
  data: unknown,
  paths: readonly (readonly unknown[])[],
): Members | undefined {
  const picking: Picking = { path: [], wholes: undefined, isLast: false };
  let result: Members | undefined;
  for (const [index, path] of paths.entries()) {
    picking.path = path;
    picking.isLast = index === paths.length - 1;
    result = path.length < maxDepth ? pickInto(picking, 0, data, result) : undefined;
    if (!result) return undefined;
  }
  return result;
}
