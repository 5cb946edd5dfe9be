import type { Members } from '../containers/kind.js';
import { childOf } from '../containers/read.js';
import { isSelector } from '../path/selectors.js';
import { walk } from './walk.js';

/** The first match of a path, or `undefined`. Plain keys need none of the walker's bookkeeping. */
export function first(data: unknown, path: readonly unknown[]): unknown {
  let node = data as Members | null | undefined;
  for (let at = 0; at < path.length; at++) {
    const segment = path[at];
    // The usual step is made here: it takes only the two checks that no safe read can skip.
    if (
      typeof segment === 'string' &&
      node?.constructor === Object &&
      Object.hasOwn(node, segment)
    ) {
      node = node[segment] as typeof node;
    } else if (isSelector(segment)) return walk(node, path.slice(at));
    else node = childOf(node, segment) as typeof node;
  }
  return node;
}
