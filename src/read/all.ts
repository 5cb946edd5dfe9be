import { walk } from './walk.js';

/** Every match of a path. */
export function allValues(data: unknown, path: readonly unknown[]): unknown[] {
  const values: unknown[] = [];
  walk(data, path, (value) => values.push(value));
  return values;
}

/** Every match of a path, with the keys that lead to it. */
export function allEntries(data: unknown, path: readonly unknown[]): [unknown[], unknown][] {
  const entries: [unknown[], unknown][] = [];
  const keys: unknown[] = [];
  walk(data, path, (value) => entries.push([keys.slice(), value]), keys);
  return entries;
}
