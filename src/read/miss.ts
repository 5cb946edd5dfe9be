import { describe } from '../containers/describe.js';
import { kindOf, type Kind } from '../containers/kind.js';
import { ownProperty } from '../containers/property.js';
import { PathError } from '../errors/path-error.js';
import { dialectHint } from '../path/dialects.js';
import { nameOf, placeIn } from '../path/place.js';
import { isSelector } from '../path/selectors.js';
import { closest } from './closest.js';
import { first } from './first.js';
import { walk } from './walk.js';

/** The index of the first segment that leaves no match. */
function failingSegment(data: unknown, path: readonly unknown[]): number {
  // By halving, since a path may be very long, and a prefix matches wherever a longer one does.
  let [low, high] = [0, path.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (first(data, path.slice(0, middle + 1)) === undefined) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The keys of a Map or object that hold something. A getter is taken to, and is not run. */
function presentKeys(parent: object, kind: Kind): unknown[] {
  if (kind === 'map') {
    return [...(parent as Map<unknown, unknown>)].flatMap(([key, value]) =>
      value === undefined ? [] : [key],
    );
  }
  return Object.keys(parent).filter((key) => {
    const { value, get } = ownProperty(parent, key) as { value?: unknown; get?: unknown };
    return (get ?? value) !== undefined;
  });
}

function hint(parent: unknown, segment: unknown): string {
  const kind = kindOf(parent);
  if (!kind) return `: found ${describe(parent)} there.`;
  if (Array.isArray(parent)) return `: the array's length is ${parent.length}.`;
  // The keys of a Set are its values, which no message shows.
  if (kind === 'set' || typeof segment !== 'string') return '.';
  const meant = closest(segment, presentKeys(parent as object, kind));
  return meant === undefined ? '.' : `. Did you mean ${nameOf(meant)}?`;
}

/** The error for a segment `at` that finds nothing in `parent`, to which `keys` lead. */
export function missAt(
  { data, path, keys }: { data: unknown; path: readonly unknown[]; keys: readonly unknown[] },
  at: number,
  parent: unknown,
): PathError {
  const segment = path[at];
  const wanted = !path.length || isSelector(segment) ? 'match' : `key ${nameOf(segment)}`;
  const code =
    kindOf(parent) || parent === undefined || parent === null ? 'missing' : 'not-container';
  const place = placeIn(data, keys);
  const advice = hint(parent, segment) + dialectHint(data, path, at);
  return new PathError(`No ${wanted} at ${place}${advice}`, { code, path, at });
}

/** Explains why a path has no match. It reads the data again, so that a hit pays nothing. */
export function missError(data: unknown, path: readonly unknown[]): PathError {
  const at = failingSegment(data, path);
  const keys: unknown[] = [];
  const parent = walk(data, path.slice(0, at), undefined, keys);
  return missAt({ data, path, keys }, at, parent);
}
