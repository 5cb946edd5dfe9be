import { createRequire } from 'node:module';
import { deep, dig, digAll, digEntries, each, has } from 'digwell';
import { expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';

type Tree = Record<string, unknown>;
const compat = createRequire(import.meta.url)('@mdn/browser-compat-data') as Tree & {
  api: Record<string, Record<string, { __compat?: { support: Record<string, unknown> } }>>;
};

const childrenOf = (value: unknown): unknown[] =>
  typeof value === 'object' && value !== null ? Object.values(value) : [];

function descendantsOf(value: unknown, found: unknown[] = []) {
  found.push(value);
  for (const child of childrenOf(value)) descendantsOf(child, found);
  return found;
}

/** Compares by identity, since a deep comparison of each match would take minutes. */
function expectSame(found: unknown[], wanted: unknown[]) {
  expect(wanted.length).toBeGreaterThan(10_000);
  expect(found.length).toBe(wanted.length);
  expect(found.findIndex((value, at) => value !== wanted[at])).toBe(-1);
}

test('digAll with each equals plain loops', () => {
  const wanted = Object.values(compat.api)
    .flatMap((api) => Object.values(api))
    .flatMap((member) => childrenOf(member.__compat?.support));
  expectSame(digAll(compat, 'api', each, each, '__compat', 'support', each), wanted);
});

test('digAll with deep equals plain recursion', () => {
  const all = descendantsOf(compat);
  expectSame(digAll(compat, deep), all);
  const versions = all.map((value) => (value as Tree | null)?.version_added);
  expectSame(
    digAll(compat, deep, 'version_added'),
    versions.filter((version) => version !== undefined),
  );
});

test('the keys of every entry lead dig to its value', () => {
  const entries = digEntries(compat, 'api', deep, 'support', each, deep);
  expectSame(
    entries.map(([keys]) => untyped.dig(compat, ...keys)),
    entries.map(([, value]) => value),
  );
});

test('dig and has stop at the first match', () => {
  const names = Object.keys(compat.api);
  const asked: string[] = [];
  const isThird = (_: unknown, name: string) => asked.push(name) > 0 && name === names[2];
  expect(dig(compat, 'api', isThird)).toBe(Object.values(compat.api)[2]);
  expect(has(compat, 'api', isThird, each)).toBe(true);
  expect(asked).toEqual([...names.slice(0, 3), ...names.slice(0, 3)]);

  let calls = 0;
  untyped.dig(compat, deep, () => ++calls === 50);
  expect(calls).toBe(50);
});

/** How many elements a run copies or adds through the methods of arrays. */
function elementsMoved(run: () => unknown) {
  let count = 0;
  const restores = ['push', 'slice', 'concat', 'splice', 'map', Symbol.iterator].map((name) => {
    const original = Reflect.get(Array.prototype, name) as (...args: unknown[]) => unknown;
    Reflect.set(Array.prototype, name, function (this: unknown[], ...args: unknown[]) {
      const result = Reflect.apply(original, this, args);
      count += name === 'push' ? args.length : (Array.isArray(result) ? result : this).length;
      return result;
    });
    return () => Reflect.set(Array.prototype, name, original);
  });
  try {
    run();
    return count;
  } finally {
    for (const restore of restores) restore();
  }
}

test('digAll builds no paths: its work for a match does not grow with the depth', () => {
  const { api } = compat;
  const matches = Object.keys(api).length;
  const depth = 200;
  const way = new Array<string>(depth).fill('down');
  const buried = way.reduce<unknown>((inner) => ({ down: inner }), api);
  const extra = (read: (...args: unknown[]) => unknown) =>
    elementsMoved(() => read(buried, ...way, each)) - elementsMoved(() => read(api, each));

  expect(extra(untyped.digAll)).toBeLessThan(10 * depth);
  // The same count does see the paths that digEntries has to build.
  expect(extra(untyped.digEntries)).toBeGreaterThanOrEqual(matches * depth);
});
