import type { Members } from './kind.js';
import { ownKeys } from './list.js';
import { allValues, areSameKeys } from './members.js';

/** The members of two objects side by side: the left's keys, then those that only the right has. */
export interface LineUp {
  readonly keys: readonly PropertyKey[];
  readonly lefts: readonly unknown[];
  readonly rights: readonly unknown[];
}

/** Up to so many keys, searching their list is quicker than making a table of it. */
const fewKeys = 128;

/** Reads both objects all at once, and is quickest where their keys come in much the same order. */
export function lineUp(left: Members, right: Members): LineUp {
  const keys = ownKeys(left);
  const rightKeys = ownKeys(right);
  const lefts = allValues(left, keys);
  const unused = allValues(right, rightKeys);
  if (areSameKeys(keys, rightKeys)) return { keys, lefts, rights: unused };

  const table = rightKeys.length > fewKeys && new Map(rightKeys.map((key, at) => [key, at]));
  let next = 0;
  const rights = keys.map((key) => {
    const at =
      rightKeys[next] === key ? next : table ? (table.get(key) ?? -1) : rightKeys.indexOf(key);
    if (at < 0) return undefined;
    const value = unused[at];
    unused[at] = undefined;
    next = at + 1;
    return value;
  });
  rightKeys.forEach((key, at) => {
    if (unused[at] === undefined) return;
    keys.push(key);
    lefts.push(undefined);
    rights.push(unused[at]);
  });
  return { keys, lefts, rights };
}
