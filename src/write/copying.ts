import { copyOf, isCopyable } from '../containers/copy.js';
import { describe } from '../containers/describe.js';
import { defaultHook } from '../containers/hooks.js';
import { childOf, concreteKey } from '../containers/read.js';
import { withChanges } from '../containers/write.js';
import { refuse } from './refuse.js';
import type { Strategy } from './write.js';

/** Leaves the data alone: each changed container is copied, once. */
export const copying: Strategy = {
  childAt(_write, { node, kind }, segment) {
    const key = concreteKey(node, segment);
    return { key, previous: childOf(node, key, kind) };
  },
  commit(write, { node, kind, at }, edits) {
    if (kind === 'object' && !isCopyable(node, edits)) {
      // A search may have come upon it, and a write in place would change what its owner still uses.
      const mend =
        write.path === write.keys ? 'Turn it into text or plain data first' : 'Use setInPlace';
      const reason = `a copy would lose the hidden state of ${describe(node)}. ${mend}`;
      refuse(write, at, 'not-copyable', reason);
    }
    return withChanges(node, kind, edits);
  },
  insert(_write, { node, kind }, insertion) {
    if (insertion.isIdle()) return node;
    const copy = copyOf(node, kind);
    insertion.applyTo(copy);
    return copy;
  },
  // The factory may store other keys as it runs, so it gets a copy to store them in.
  defaultOf: (map, key) => copyOf(map, 'map')[defaultHook]?.(key),
  below: (write) => write,
};
