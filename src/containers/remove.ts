// Apart from write.ts, so that a bundle with no removal carries none of this.
import type { Kind, Members } from './kind.js';
import { store, type Change } from './write.js';

/** Stands in a change for "take this key out". */
export const removed: unique symbol = /* @__PURE__ */ Symbol();

function closeUp(array: unknown[], gaps: Set<unknown>): void {
  let length = 0;
  for (let index = 0; index < array.length; index++) {
    if (!gaps.has(index)) array[length++] = array[index];
  }
  array.length = length;
}

/** Mutates a container, by changes of any sort. All keys refer to it as it was before the first. */
export function applyChanges(node: object, kind: Kind, changes: readonly Change[]): void {
  const gaps = changes.filter(([, value]) => value === removed).map(([key]) => key);
  store(node, kind, gaps.length ? changes.filter(([, value]) => value !== removed) : changes);
  if (!gaps.length) return;
  if (kind === 'array') closeUp(node as unknown[], new Set(gaps));
  // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- the key is the caller's
  else if (kind === 'object') for (const key of gaps) delete (node as Members)[key as PropertyKey];
  else for (const key of gaps) (node as Set<unknown>).delete(key);
}
