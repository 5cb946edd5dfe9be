import { kindOf, type Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { childOf, hasOwn, isDirectKey } from '../containers/read.js';
import { putOwn } from '../containers/write.js';

/** A result under way, and the objects that were made for it. Any other in it is the data's. */
interface Picking {
  readonly root: Members;
  made: Set<unknown> | undefined;
}

/** Copies the value at one path into the result. False if the path is not that simple. */
function copyPath(data: unknown, path: readonly unknown[], picking: Picking): boolean {
  let from = data;
  let to = picking.root;
  for (let at = 0; at < path.length && at < maxDepth; at++) {
    const key = path[at];
    if (typeof key !== 'string') return false;
    if (!isDirectKey(from, key)) return lacks(from, key);
    from = from[key];
    if (at === path.length - 1) {
      putOwn(to, key, from);
      return true;
    }
    const made = (picking.made ??= new Set());
    if (hasOwn(to, key)) {
      // An earlier path may have picked the whole of it.
      if (!made.has(to[key])) return true;
    } else {
      const child = {};
      made.add(child);
      putOwn(to, key, child);
    }
    to = to[key] as Members;
  }
  return false;
}

/** Whether an object has no such key at all. It is still read, so that an observer can wait for it. */
function lacks(node: unknown, key: string): boolean {
  return (
    kindOf(node) === 'object' && !(key in (node as object)) && childOf(node, key) === undefined
  );
}

/**
 * The fast path of `pick`, for own string keys of objects. It gives `undefined` on meeting anything
 * else, and the search then starts afresh.
 */
export function pickByKeys(
  data: unknown,
  paths: readonly (readonly unknown[])[],
): Members | undefined {
  const picking: Picking = { root: {}, made: undefined };
  for (const path of paths) if (!copyPath(data, path, picking)) return undefined;
  return paths.length ? picking.root : undefined;
}
