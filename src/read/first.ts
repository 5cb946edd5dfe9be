import { childOf, isDirectKey } from '../containers/read.js';
import { isSelector } from '../path/selectors.js';
import { walk } from './walk.js';

/** The first match of a path, or `undefined`. Plain keys need none of the walker's bookkeeping. */
export function first(data: unknown, path: readonly unknown[]): unknown {
  let node = data;
  for (let at = 0; at < path.length; at++) {
    const segment = path[at];
    if (isDirectKey(node, segment)) node = node[segment as string];
    else if (node === undefined) break;
    else if (isSelector(segment)) return walk(node, path.slice(at));
    else node = childOf(node, segment);
  }
  return node;
}
