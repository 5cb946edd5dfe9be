import { childOf } from '../containers/read.js';
import { isSameKey } from '../containers/same-key.js';
import { splice } from '../containers/splice.js';
import { segmentsOf } from '../path/segments-of.js';
import { isSelector } from '../path/selectors.js';
import { copying } from './copying.js';
import { splicing, updating } from './operations.js';
import { elementOf, pathTo, positionOf, refuseSpot, spotsOf, type Aim } from './spots.js';
import { walk } from './walk.js';

/** How many keys two ways into the data start with that lead to the same places. */
function sharedLength(
  data: unknown,
  first: readonly unknown[],
  second: readonly unknown[],
): number {
  const most = Math.min(first.length, second.length);
  let length = 0;
  for (let node = data; length < most && isSameKey(node, first[length], second[length]); length++) {
    node = childOf(node, first[length]);
  }
  return length;
}

function changed(data: unknown, path: unknown[], change: (copy: unknown[]) => void): unknown {
  return walk(data, path, splicing('move', change), copying);
}

/** The data with one element taken from its array to another spot. */
export function moved(data: unknown, fromPath: unknown, toPath: unknown): unknown {
  const from = elementOf({ name: 'move', data, path: segmentsOf(fromPath) });
  const aim: Aim = { name: 'move', data, path: segmentsOf(toPath) };
  const [to] = spotsOf(aim);
  const depth = from.keys.length;
  const shared = sharedLength(data, [...from.keys, from.index], to.keys);
  if (shared > depth) refuseSpot(aim, to.keys, 'cycle', 'that is inside the element that moves');

  const isWithin = shared === depth && to.keys.length === depth;
  const finalLength = to.list.length + (isWithin ? 0 : 1);
  let position = positionOf(aim, to, finalLength);
  // A match, or the end, comes one nearer once the element has left from before it.
  const isRelative = isSelector(aim.path.at(-1)) || position === finalLength;
  if (isWithin && isRelative && position > from.index) position--;

  const take = (copy: unknown[]): void => {
    splice(copy, from.index, 1, []);
  };
  const give = (copy: unknown[]): void => {
    splice(copy, position, 0, [from.element]);
  };
  const way = pathTo(from);
  if (isWithin) {
    if (position === from.index) return data;
    return changed(data, way, (copy) => {
      take(copy);
      give(copy);
    });
  }
  // One write down to where the ways part: a member of a Set is its own key, which the first change would lose.
  const [source, target] = [way.slice(shared), pathTo(to).slice(shared)];
  // The deeper array goes first, since a change to the other may shift the way to it.
  const both = (fork: unknown): unknown =>
    to.keys.length > depth
      ? changed(changed(fork, target, give), source, take)
      : changed(changed(fork, source, take), target, give);
  return walk(data, way.slice(0, shared), updating(both, 'throw'), copying);
}
