import { maxDepth } from '../containers/limits.js';
import { MergeError } from '../errors/merge-error.js';
import { placeOf } from '../path/place.js';

/**
 * What a merge of many inputs remembers about one place from one input to the next. A container
 * that the merge made, and that no caller's code has seen, is extended in place by later inputs.
 * That is what keeps `mergeAll` linear.
 */
export interface Draft {
  /** The container that the merge made here. The other members count only while it is in use. */
  made: unknown;
  /** The drafts of its children, by child and not by key, since a Map may equate many keys. */
  below: Map<unknown, Draft> | undefined;
  /** A ready resolver's lookup table for it. */
  index?: unknown;
}

/** A pair of values on its way through the merge, linked to the pair that holds it. */
export interface Place {
  readonly left: unknown;
  readonly right: unknown;
  readonly key?: unknown;
  readonly parent: Place | undefined;
  readonly depth: number;
  readonly draft: Draft;
}

/** Absent members are spelt out, here and in a root place, or `Object.prototype` could supply them. */
export function newDraft(): Draft {
  return { made: undefined, below: undefined };
}

/** The keys from the root to a place. */
export function pathTo(place: Place): unknown[] {
  const path = [];
  for (; place.parent; place = place.parent) path.push(place.key);
  return path.reverse();
}

export function refuseDepth(path: readonly unknown[], isCycle?: boolean): never {
  throw new MergeError(
    `${isCycle ? 'Both sides have a cycle' : `More than ${maxDepth} levels`} at ${placeOf(path)}.`,
    { code: isCycle ? 'cycle' : 'too-deep', path },
  );
}

/** The place of two children. */
export function enter(parent: Place, key: unknown, left: unknown, right: unknown): Place {
  const draft = parent.draft.below?.get(left) ?? newDraft();
  const place = { left, right, key, parent, depth: parent.depth + 1, draft };
  if (place.depth > maxDepth) {
    // Cycles are sought only now, so they cost other merges nothing. A pair that is met again
    // inside itself would never end; the highest such place is the one to name.
    let cycle;
    for (let at = parent; at.parent; at = at.parent) {
      for (let above: Place | undefined = at.parent; above; above = above.parent) {
        if (above.left === at.left && above.right === at.right) cycle = at;
      }
    }
    refuseDepth(pathTo(cycle ?? place), !!cycle);
  }
  return place;
}

/** Records a new container as the merge's own at a place. */
export function claim<Container>(place: Place, container: Container): Container {
  if (place.parent) (place.parent.draft.below ??= new Map()).set(container, place.draft);
  return (place.draft.made = container);
}
