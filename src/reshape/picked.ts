import { emptyMapLike } from '../containers/empty-map.js';
import type { HookedMap } from '../containers/hooks.js';
import { ownKeys } from '../containers/list.js';
import { putOwn } from '../containers/write.js';
import { fail } from '../path/fail.js';
import { each } from '../path/selectors.js';
import { checkKeyOfElements } from '../read/slips.js';
import type { Place } from '../search/place.js';
import { search, type Purpose } from '../search/search.js';
import { segmentsToPick } from './path-of.js';
import { pickByKeys } from './pick-by-keys.js';

const picking: Purpose = {
  entersMatches: false,
  keepsNamed: true,
  checkMiss: checkKeyOfElements,
  findsUndefined: (step) => !step.isDeep,
  checkLength: (keys) =>
    fail('invalid-key', "Cannot pick an array's length", keys, 'Read it with get'),
};

/** Whether every slot of a container stays, even one that holds nothing and so was not searched. */
function keepsEverySlot({ steps }: Place): boolean {
  return steps.some((step) => step.segment === each && !step.isDeep);
}

function pickedObject(place: Place, children: readonly Place[]): object {
  const object = {};
  if (keepsEverySlot(place)) {
    for (const key of ownKeys(place.value as object)) putOwn(object, key, undefined);
  }
  for (const child of children) putOwn(object, child.key as PropertyKey, pickedAt(child));
  return object;
}

function pickedArray(place: Place, children: Place[]): unknown[] {
  if (!keepsEverySlot(place)) {
    return children
      .sort((left, right) => (left.key as number) - (right.key as number))
      .map(pickedAt);
  }
  const array = new Array<unknown>((place.value as unknown[]).length).fill(undefined);
  for (const child of children) array[child.key as number] = pickedAt(child);
  return array;
}

function pickedMap(place: Place, children: readonly Place[]): HookedMap {
  const source = place.value as HookedMap;
  const map = emptyMapLike(source);
  if (keepsEverySlot(place)) for (const key of source.keys()) map.set(key, undefined);
  for (const child of children) map.set(child.key, pickedAt(child));
  return map;
}

function pickedSet(place: Place, children: readonly Place[]): Set<unknown> {
  const kept = new Map(children.map((child) => [child.key, pickedAt(child)]));
  const keepsAll = keepsEverySlot(place);
  const members = [...(place.value as Set<unknown>)].filter((key) => keepsAll || kept.has(key));
  return new Set(members.map((member) => kept.get(member)));
}

function pickedAt(place: Place): unknown {
  const { value, kind, below = [] } = place;
  if (place.isMatch) return value;
  if (kind === 'object') return pickedObject(place, below);
  if (kind === 'array') return pickedArray(place, below);
  if (kind === 'map') return pickedMap(place, below);
  if (kind === 'set') return pickedSet(place, below);
  // No path names this leaf, so it must not show.
  return value === null ? null : undefined;
}

/** The named places of the data, and the way to them. */
export function picked(data: unknown, given: readonly unknown[]): unknown {
  const paths = given.map((path) => segmentsToPick(data, path));
  return pickByKeys(data, paths) ?? pickedAt(search(data, paths, picking));
}
