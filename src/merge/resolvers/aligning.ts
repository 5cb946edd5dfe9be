import { childOf } from '../../containers/read.js';
import { drop } from '../drop.js';
import { treeOf } from '../rules.js';
import { newSweep, withoutDrops } from '../sweep.js';
import { ready } from './ready.js';

/** The resolver that `byIndex` makes. */
export function aligning(how: unknown): unknown {
  const tree = treeOf(how);
  return ready('byIndex', (left, right, merging) => {
    if (!Array.isArray(left) || !Array.isArray(right)) return right;
    let result = left as unknown[];
    // An array that has an index is another resolver's, and must not change behind its back.
    if (!merging.owns(left) || merging.indexOf(left)) {
      merging.count(left, left.length);
      merging.claim((result = Array.from(left, (_, at) => childOf(left, at, 'array'))));
    }
    merging.count(right, right.length);
    const sweep = newSweep();
    let drops = false;
    for (let at = 0; at < right.length; at++) {
      const old = at < result.length ? result[at] : undefined;
      const given = childOf(right, at, 'array');
      if (old === undefined) result[at] = withoutDrops(given, sweep);
      else if (given !== undefined) result[at] = merging.mergeChild(at, old, given, tree);
      drops ||= result[at] === drop;
    }
    if (drops) merging.claim((result = result.filter((item) => item !== drop)));
    return result;
  });
}
