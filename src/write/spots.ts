// Where `insert` and `move` act. It is found by reading, before anything is written.
import { describe } from '../containers/describe.js';
import { childrenOf } from '../containers/cursor.js';
import { childOf, indexIn } from '../containers/read.js';
import { PathError, type PathErrorCode } from '../errors/path-error.js';
import { matchesIn } from '../path/matches.js';
import { placeIn } from '../path/place.js';
import { choiceOf, deep, isSelector, oneOf, type Choice } from '../path/selectors.js';
import { allEntries } from '../read/all.js';
import { missError } from '../read/miss.js';

/** A position in an array. */
export interface Spot {
  /** The concrete keys that lead to the array. */
  readonly keys: readonly unknown[];
  readonly list: readonly unknown[];
  /** As the path gave it, so it may be negative or out of range. */
  readonly index: number;
}

/** One path of one call. */
export interface Aim {
  readonly name: 'insert' | 'move';
  readonly data: unknown;
  readonly path: readonly unknown[];
}

/** Refuses the last segment of a path, in what `keys` lead to. */
export function refuseSpot(
  { name, data, path }: Aim,
  keys: readonly unknown[],
  code: PathErrorCode,
  reason: string,
): never {
  const at = Math.max(path.length - 1, 0);
  throw new PathError(`Cannot ${name} at ${placeIn(data, keys)}: ${reason}.`, { code, path, at });
}

function firstMatch(list: readonly unknown[], choice: Choice): number | undefined {
  const matches = matchesIn(list, choice, childrenOf);
  return matches.next() === undefined ? undefined : (matches.key as number);
}

/** What a path's last segment means in each array that the rest of it matches. There is at least one. */
export function spotsOf(aim: Aim): [Spot, ...Spot[]] {
  const { data, path } = aim;
  const last = path.at(-1);
  const choice = last === deep ? undefined : choiceOf(last);
  const given = indexIn({ length: 0 }, last);
  const way = path.slice(0, -1);
  const spots: Spot[] = [];
  for (const [keys, list] of allEntries(data, way)) {
    if (!choice && Number.isNaN(given)) {
      refuseSpot(
        aim,
        [...keys, ...path.slice(-1)],
        'invalid-key',
        'the path must end in an index or a predicate',
      );
    }
    if (Array.isArray(list)) {
      const index = choice ? firstMatch(list, choice) : given;
      if (index !== undefined) spots.push({ keys, list, index });
    } else if (list !== null && !way.includes(deep)) {
      refuseSpot(aim, keys, 'not-list', `found ${describe(list)}, not an array`);
    }
  }
  if (spots.length) return spots as [Spot, ...Spot[]];
  // What the path matches outside an array is no element.
  const [stray] = allEntries(data, path);
  if (!stray) throw missError(data, path);
  return refuseSpot(aim, stray[0].slice(0, -1), 'not-list', 'what matches there is in no array');
}

/** The position from 0 to `length` that a spot's index means, where a negative one counts back from `end`. */
export function positionOf(aim: Aim, { keys, list, index }: Spot, end = list.length): number {
  const position = index < 0 ? index + end : index;
  if (position >= 0 && position <= list.length) return position;
  const reason = `${index} is out of range, since the array's length is ${list.length}`;
  return refuseSpot(aim, keys, 'out-of-range', reason);
}

/** The first element that a path matches, and its spot. */
export function elementOf(aim: Aim): Spot & { readonly element: unknown } {
  for (const { keys, list, index } of spotsOf(aim)) {
    const element = childOf(list, index, 'array');
    if (element !== undefined) return { keys, list, index: indexIn(list, index), element };
  }
  throw missError(aim.data, aim.path);
}

/** The path to a spot's array. The key of a Map may be a function, which must not be taken for a test. */
export function pathTo({ keys }: Spot): unknown[] {
  return keys.map((key) => (isSelector(key) ? oneOf(key) : key));
}
