// Apart from write.ts, so that a bundle with no removal carries none of this.
import { copyOf } from './copy.js';
import { defaultHook } from './hooks.js';
import { isLiteral, type Kind, type Members } from './kind.js';
import { splice } from './splice.js';
import { store, withValue, type Change } from './write.js';

/** Stands in a change for "take this key out". */
export const removed: unique symbol = /* @__PURE__ */ Symbol();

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

/** Mutates a container, by changes of any sort. All keys refer to it as it was before the first. */
export function applyChanges(node: object, kind: Kind, changes: readonly Change[]): void {
  const gaps: unknown[] = [];
  const stores: Change[] = [];
  for (const change of changes) {
    if (change.value === removed) gaps.push(change.key);
    else stores.push(change);
  }
  if (stores.length) store(node, kind, stores);
  if (kind === 'array' && gaps.length > 1) closeUp(node as unknown[], gaps as number[]);
  else for (const key of gaps) removeChild(node, kind, key);
}

/** As `withValue`, for a change of any sort. */
export function withChange(literal: Members, key: string, value: unknown): Members {
  if (value !== removed) return withValue(literal, key, value);
  // Twice as fast as deleting from a copy, which would also leave that copy slow to read.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is named to be left out
  const { [key]: _gone, ...rest } = literal;
  return rest;
}

/** As `withValues`, for changes of any sort. */
export function withChanges(node: object, kind: Kind, changes: readonly Change[]): object {
  const first =
    kind === 'object' && isLiteral(node) && changes.find(({ value }) => value === removed);
  const copy = first ? withChange(node, first.key as string, removed) : copyOf(node, kind);
  applyChanges(
    copy,
    kind,
    changes.filter((change) => change !== first),
  );
  return copy;
}
