import { copyOf } from '../../containers/copy.js';
import { kindOf } from '../../containers/kind.js';
import { claim, type Place } from '../place.js';

/** The right's items after the left's, for two arrays or two Sets. Otherwise the right wins. */
export function join(place: Place, isUnique: boolean): unknown {
  const { left, right, draft } = place;
  const kind = kindOf(left);
  if (kind !== kindOf(right) || (kind !== 'array' && kind !== 'set')) return right;
  const isNew = draft.made !== left;
  if (kind === 'set') {
    const set = (isNew ? claim(place, copyOf(left as object, kind)) : left) as Set<unknown>;
    for (const member of right as Set<unknown>) set.add(member);
    return set;
  }
  const array = (isNew ? claim(place, []) : left) as unknown[];
  if (isNew) draft.index = isUnique ? new Set() : undefined;
  const seen = draft.index as Set<unknown> | undefined;
  for (const items of (isNew ? [left, right] : [right]) as unknown[][]) {
    // One at a time, since spreading a long array into `push` overflows the stack.
    for (const item of items) {
      if (!seen?.has(item)) array.push(item);
      seen?.add(item);
    }
  }
  return array;
}
