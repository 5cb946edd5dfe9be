import { copyOf } from './copy.js';
import { defaultHook, putHook, type HookedMap } from './hooks.js';
import { isLiteral, type Kind, type Members } from './kind.js';
import { define, inherited, ownProperty } from './property.js';
import { hasOwn } from './read.js';
import { splice } from './splice.js';

/** Stands in a change for "take this key out". */
export const removed: unique symbol = /* @__PURE__ */ Symbol();

/** A concrete key and what it is to hold. In a Set: a member and what takes its place. */
export interface Change {
  readonly key: unknown;
  readonly value: unknown;
}

function isRemoval(change: Change): boolean {
  return change.value === removed;
}

/** Stores an own key as `JSON.parse` would: `__proto__` is data, and no inherited setter runs. */
export function putOwn(object: object, key: PropertyKey, value: unknown): void {
  // Plain assignment is far faster, and safe unless a prototype has the key.
  if (hasOwn(object, key) || !(key in object)) (object as Members)[key] = value;
  else define(object, key, value);
}

/** As `putOwn`, with one lookup fewer, for a new object that has no setter and no read-only key of its own. */
export function putFresh(object: object, key: PropertyKey, value: unknown): void {
  if (key in object) define(object, key, value);
  else (object as Members)[key] = value;
}

/** As `putOwn` at a new key, for an object that may be observed: by assignment, and with no `in`. */
export function addKey(object: object, key: PropertyKey, value: unknown): void {
  let owner = object as object | null;
  while (owner && !hasOwn(owner, key)) owner = Object.getPrototypeOf(owner) as object | null;
  if (!owner || ownProperty(owner, key).writable) (object as Members)[key] = value;
  else define(object, key, value);
}

/** Stores an entry in a Map of any class, and runs no factory. */
export function putEntry(map: HookedMap, key: unknown, value: unknown): void {
  if (map[putHook]) map[putHook](key, value);
  else map.set(key, value);
}

/** Mutates an object, array or Map at one key. */
export function putChild(node: object, kind: Kind, key: unknown, value: unknown): void {
  const name = key as PropertyKey;
  if (kind === 'map') putEntry(node as HookedMap, key, value);
  else if (kind === 'array' || hasOwn(node, name) || inherited(node, name)?.set) {
    (node as Members)[name] = value;
  } else addKey(node, name, value);
}

function storeInSet(set: Set<unknown>, changes: readonly Change[]): void {
  // A Set cannot swap a member where it stands, so it is refilled to keep the order.
  const swaps = changes.some(({ key }) => set.has(key));
  const members = new Map(swaps ? set.entries() : []);
  for (const { key, value } of changes) members.set(key, value);
  if (swaps) set.clear();
  for (const member of members.values()) set.add(member);
}

/** Takes elements out of an array with one `splice`, from the first of them to the last. */
function closeUp(array: unknown[], gaps: number[]): void {
  gaps.sort((left, right) => left - right);
  const start = gaps[0] as number;
  const kept: unknown[] = [];
  let index = start;
  for (const gap of gaps) {
    while (index < gap) kept.push(array[index++]);
    index = gap + 1;
  }
  splice(array, start, index - start, kept);
}

/** Takes one key out of a container. */
export function removeChild(node: object, kind: Kind, key: unknown): void {
  // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- the key is the caller's
  if (kind === 'object') delete (node as Members)[key as PropertyKey];
  else if (kind === 'array') splice(node as unknown[], key as number, 1, []);
  // Vue's `delete` asks for the old value, which at a missing key would run a factory.
  else if (!(defaultHook in node) || (node as unknown as Set<unknown>).has(key))
    (node as Set<unknown>).delete(key);
}

/** Mutates a container. All keys refer to it as it was before the first change. */
export function applyChanges(node: object, kind: Kind, changes: readonly Change[]): void {
  let gaps: unknown[] | undefined;
  let swaps: Change[] | undefined;
  for (const change of changes) {
    if (isRemoval(change)) (gaps ??= []).push(change.key);
    else if (kind === 'set') (swaps ??= []).push(change);
    else putChild(node, kind, change.key, change.value);
  }
  if (swaps) storeInSet(node as Set<unknown>, swaps);
  if (!gaps) return;
  if (kind === 'array' && gaps.length > 1) closeUp(node as unknown[], gaps as number[]);
  else for (const key of gaps) removeChild(node, kind, key);
}

/** A copy of an object literal with one change, at a key that it has. */
export function withChange(literal: Members, key: string, value: unknown): Members {
  if (value === removed) {
    // Twice as fast as deleting from a copy, which would also leave that copy slow to read.
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is named to be left out
    const { [key]: _gone, ...rest } = literal;
    return rest;
  }
  const copy = { ...literal };
  putOwn(copy, key, value);
  return copy;
}

/** A copy of a container with some changes. */
export function withChanges(node: object, kind: Kind, changes: readonly Change[]): object {
  const first = kind === 'object' && changes.find(isRemoval);
  const isShortCut = first && isLiteral(node);
  const copy = isShortCut ? withChange(node, first.key as string, removed) : copyOf(node, kind);
  applyChanges(copy, kind, isShortCut ? changes.filter((change) => change !== first) : changes);
  return copy;
}
