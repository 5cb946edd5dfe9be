import { createRequire } from 'node:module';
import { events } from '../test/support/webhooks.js';

export type Key = string | number;
export type Tree = Record<Key, unknown>;

/** A payload and the path to one of its leaves. */
export interface Place {
  data: Tree;
  keys: [Key, Key, Key, Key];
  text: string;
  value: unknown;
}

/** An entry of MDN's browser compatibility data, as far as the benchmarks go into it. */
export interface Feature {
  __compat: {
    source_file: string;
    support: Record<string, { version_added?: string | false }>;
  };
}

export const payloads = events.flatMap(({ examples }) => examples);

/** Every web API, by name. Loaded on demand, since it is large. */
export function browserApis() {
  const load = createRequire(import.meta.url);
  return (load('@mdn/browser-compat-data') as { api: Record<string, Feature> }).api;
}

/** Every leaf below a value, with the keys that lead to it. */
export function leavesOf(value: unknown, keys: Key[] = []): [Key[], unknown][] {
  if (typeof value !== 'object' || !value) return [[keys, value]];
  const children: [Key, unknown][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value);
  return children.flatMap(([key, child]) => leavesOf(child, [...keys, key]));
}

/** Up to eight evenly spaced leaves, four keys down, from each payload. */
export function places(): Place[] {
  return payloads.flatMap((data) => {
    const leaves = leavesOf(data).filter(([keys]) => keys.length === 4);
    const stride = Math.ceil(leaves.length / 8);
    return leaves
      .filter((_, index) => index % stride === 0)
      .map(([keys, value]) => ({ data, keys: keys as Place['keys'], text: textOf(keys), value }));
  });
}

/** Keys as a string path: `a[0].b`. */
export function textOf(keys: Key[]) {
  const parts = keys.map((key, at) =>
    typeof key === 'number' ? `[${key}]` : at ? `.${key}` : key,
  );
  return parts.join('');
}
