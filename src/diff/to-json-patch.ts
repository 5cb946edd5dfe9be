import type { Change, JsonPatch } from '../../types/known/diff/patch.js';
import { describe } from '../containers/describe.js';
import { isUntagged } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { isClassless } from '../containers/plain.js';
import { Descent } from '../path/descend.js';
import { fail } from '../path/fail.js';
import { formatPointer } from '../path/format-pointer.js';
import { blame, mapOperations, type Operation } from './operations.js';

function refuseInJson(what: string, path: readonly unknown[]): never {
  fail('unsupported-value', `JSON cannot hold ${what}`, path, 'Convert the data before the diff');
}

/** Refuses all that `JSON.stringify` would drop, change or throw at. */
function checkJson(value: unknown, descent: Descent<undefined>): undefined {
  if (Array.isArray(value)) {
    descent.count(value, value.length);
    for (let index = 0; index < value.length; index++) descent.into(index, value[index]);
  } else if (isClassless(value)) {
    const keys = ownKeys(value);
    descent.count(value, keys.length);
    for (const key of keys) {
      if (value[key] === undefined) continue;
      if (typeof key === 'symbol') refuseInJson('a symbol key', descent.path);
      descent.into(key, value[key]);
    }
  } else if (typeof value === 'number') {
    if (!Number.isFinite(value)) refuseInJson('a number that is not finite', descent.path);
  } else if (value !== null && typeof value !== 'string' && typeof value !== 'boolean') {
    refuseInJson(isUntagged(value) ? 'a class instance' : describe(value), descent.path);
  }
}

function pointerTo(path: readonly unknown[]): string {
  const at = path.findIndex((key) => typeof key !== 'string' && !Number.isSafeInteger(key));
  if (at >= 0) refuseInJson(`${describe(path[at])} key`, path.slice(0, at));
  return formatPointer(path as string[]);
}

function spelt({ op, path, from, given }: Operation, descent: Descent<undefined>): object {
  if (given.through === 'Set') refuseInJson('a Set', path.slice(0, -1));
  if (given.through === 'Map') refuseInJson('a place inside a Map', path);
  if (op === 'move' || op === 'copy') return { op, from: pointerTo(from), path: pointerTo(path) };
  const pointer = pointerTo(path);
  if (op === 'remove') return { op, path: pointer };
  descent.path.splice(0, Infinity, ...path);
  checkJson(given.value, descent);
  return { op, path: pointer, value: given.value };
}

/**
 * Writes a patch from {@link diff} as a JSON Patch (RFC 6902), which has no old values. What JSON
 * cannot hold, such as a Date or a change in a Map, is a {@link PatchError} that names the place.
 *
 * @param patch - The changes to write.
 *
 * @example
 * ```ts
 * toJsonPatch(diff({ tags: ['a'] }, { tags: ['a', 'b'] })); // => [{ op: 'add', path: '/tags/1', value: 'b' }]
 * ```
 */
export function toJsonPatch(patch: readonly Change[]): JsonPatch {
  // One for the whole patch, so that its values share one allowance.
  const descent = new Descent(undefined, checkJson);
  return mapOperations(patch, (operation) => {
    try {
      return spelt(operation, descent);
    } catch (error) {
      return blame(operation.index, error);
    }
  }) as JsonPatch;
}
