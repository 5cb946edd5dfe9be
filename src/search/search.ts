// The walker for `deep` in a write and for several paths at once. In both, more than one segment
// may apply to a container, so all the places are found first, in the data as it was given.
import { allChildrenOf } from '../containers/cursor.js';
import { emptyMapLike } from '../containers/empty-map.js';
import { hasKey } from '../containers/glance.js';
import type { HookedMap } from '../containers/hooks.js';
import { kindOf, refuseImmutable, type Kind } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { childOf, concreteKey, isDirectKey } from '../containers/read.js';
import { failCycle, failTooDeep } from '../path/fail.js';
import { deep, each } from '../path/selectors.js';
import { checkRepeats, enter, leave, startTally, type Tally } from '../path/tally.js';
import type { checkKeyOfElements } from '../read/slips.js';
import { arrive, follow, newPlace, type Place } from './place.js';
import { restOf, type Step } from './steps.js';

// What a place that is kept costs, in steps of a read: it takes memory, and is to be written.
const leafSteps = 8;
const containerSteps = 24;

/** What a search is for. */
export interface Purpose {
  /** Whether the inside of a match is searched too. It is not where the match goes or stays whole. */
  readonly entersMatches: boolean;
  /** Whether a place that is named stays, though no match lies below it. */
  readonly keepsNamed: boolean;
  /** Whether a step finds a key that is there, but holds `undefined`. */
  findsUndefined(step: Step): boolean;
  /** Called where a path names the length of the array that `keys` lead to. */
  checkLength?(keys: readonly unknown[]): void;
  /** Called where a step before any `deep` finds nothing at a key. */
  readonly checkMiss: typeof checkKeyOfElements | undefined;
}

interface Search {
  readonly data: unknown;
  readonly purpose: Purpose;
  readonly tally: Tally;
  /** The keys that lead to the place being searched. */
  readonly keys: unknown[];
  /** The containers on the way there that `deep` is going through. */
  readonly open: unknown[];
}

/** Whether some step asks the elements for a key too, as a call does where the data holds one or many. */
function isAlsoOfElements(key: unknown, steps: readonly Step[]): boolean {
  return steps.some(({ segment, path, at }) => segment === each && path[at + 1] === key);
}

/** The children that steps name, each under the key that a listing of the container would give. */
function namedChildren(
  { data, purpose, keys }: Search,
  { value, steps }: Place,
  kind: Kind,
): Map<unknown, Place> | undefined {
  let named: Map<unknown, Place> | undefined;
  for (const step of steps) {
    if (typeof step.choice !== 'object') continue;
    for (const segment of step.choice) {
      const key = concreteKey(value, segment);
      if (kind === 'array' && key === 'length') {
        // `deep` looks for keys of the data, and this is none.
        if (step.isDeep) continue;
        purpose.checkLength?.(keys);
      }
      const child = childOf(value, key, kind);
      if (child === undefined) {
        if (!step.isDeep && !isAlsoOfElements(segment, steps)) {
          purpose.checkMiss?.({ data, path: step.path, keys }, step.at, value);
        }
        if (!purpose.findsUndefined(step) || !hasKey(value as object, kind, key)) continue;
      }
      named ??= (kind === 'map' ? emptyMapLike(value as HookedMap) : new Map()) as Map<
        unknown,
        Place
      >;
      const name = kind === 'object' && typeof key === 'number' ? String(key) : key;
      let place = named.has(name) ? named.get(name) : undefined;
      if (!place) named.set(name, (place = newPlace(key, child)));
      follow(place, step);
    }
  }
  return named;
}

/** Searches a child, and adds it to its parent if it is to stay. */
function searchChild(search: Search, parent: Place, child: Place): void {
  const { purpose, keys, tally } = search;
  if (keys.push(child.key) > maxDepth) failTooDeep(keys);
  child.isSearched = true;
  searchInside(search, child);
  keys.pop();
  if (!child.isMatch && !child.below && !(purpose.keepsNamed && child.isNamed)) return;
  tally.matches++;
  tally.steps += child.below ? containerSteps : leafSteps;
  if (parent.below) parent.below.push(child);
  else parent.below = [child];
}

/** Whether a step goes through all the children, as opposed to naming some. */
function needsListing({ choice }: Step): boolean {
  return typeof choice !== 'object';
}

/** Searches every child that a listing of the container gives. */
function searchListed(search: Search, place: Place, named: Map<unknown, Place> | undefined): void {
  const listing = place.steps.filter(needsListing);
  // Most children are primitives, where `deep` finds nothing unless it ends the path.
  const skipsPrimitives =
    search.keys.length < maxDepth &&
    listing.every(({ segment, rest }) => segment === deep && !rest.ends);
  const cursor = allChildrenOf(place.value, place.kind);
  for (let value; (value = cursor.next()) !== undefined; search.tally.steps++) {
    const { key } = cursor;
    let child = named?.has(key) ? named.get(key) : undefined;
    if (!child && skipsPrimitives && (typeof value !== 'object' || !value)) continue;
    for (const step of listing) {
      const { choice } = step;
      if (typeof choice === 'function' && !choice(value, key)) continue;
      follow((child ??= newPlace(key, value)), step);
    }
    if (child) searchChild(search, place, child);
  }
}

/** Which container a value is to some steps. */
function kindFor({ value, steps }: Place): Kind | undefined {
  const kind = kindOf(value);
  if (kind === 'object' || kind === 'array') return kind;
  // As in a read, an own field comes first in a class that only looks like a collection.
  if (steps.length && steps.every(({ segment }) => isDirectKey(value, segment))) return 'object';
  if (!kind && steps.some(({ segment }) => segment !== deep)) refuseImmutable(value);
  return kind;
}

function searchInside(search: Search, place: Place): void {
  const { purpose, tally, open } = search;
  const { value, steps } = place;
  if (typeof value !== 'object' || (place.isMatch && !purpose.entersMatches)) return;
  const kind = (place.kind = kindFor(place));
  if (!kind || !steps.length) return;

  const isDeep = steps.some(({ segment }) => segment === deep);
  if (isDeep && open.includes(value)) failCycle(search.keys);
  const visits = steps.map(({ id }) => enter(tally, value, id));
  if (!visits.some(Boolean)) return;
  checkRepeats(tally, (steps[0] as Step).path);

  if (isDeep) open.push(value);
  const named = namedChildren(search, place, kind);
  if (steps.some(needsListing)) searchListed(search, place, named);
  if (named)
    for (const child of named.values()) if (!child.isSearched) searchChild(search, place, child);
  if (isDeep) open.pop();
  for (const visit of visits) if (visit) leave(tally, visit);
}

/** The root of the tree of places that some paths match, with the ways to them. */
export function search(
  data: unknown,
  paths: readonly (readonly unknown[])[],
  purpose: Purpose,
): Place {
  const root = newPlace(undefined, data);
  if (data === undefined) return root;
  let stepCount = 0;
  for (const path of paths) {
    arrive(root, restOf(path, stepCount));
    stepCount += path.length;
  }
  searchInside({ data, purpose, tally: startTally(), keys: [], open: [] }, root);
  return root;
}
