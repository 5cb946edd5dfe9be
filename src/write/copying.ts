import { copyOf, isCopyable } from '../containers/copy.js';
import { describe } from '../containers/describe.js';
import { defaultHook } from '../containers/hooks.js';
import { refuse } from './refuse.js';
import type { Strategy } from './write.js';

/** Leaves the data alone: each changed container is copied, once. */
export const copying: Strategy = {
  commit(write, at, node, kind, changes) {
    if (kind === 'object' && !isCopyable(node, changes)) {
      const reason = `a copy would lose the hidden state of ${describe(node)}. Use setInPlace`;
      refuse(write, at, 'not-copyable', reason);
    }
    const copy = copyOf(node, kind);
    write.operation.apply(copy, kind, changes);
    return copy;
  },
  // The factory may store other keys as it runs, so it gets a copy to store them in.
  defaultOf: (map, key) => copyOf(map, 'map')[defaultHook]?.(key),
  below: () => copying,
};
