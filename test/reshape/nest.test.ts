import {
  concat,
  deep,
  digEntries,
  each,
  formatPath,
  nest,
  parsePath,
  rejectConflicts,
  sum,
} from 'digwell';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { events } from '../support/webhooks.js';

test('regroups a hierarchy', () => {
  const sales = { north: { tea: 1, rye: 2 }, south: { tea: 3 } };
  const byItem = nest(digEntries(sales, each, each).map(([[area, item], n]) => [[item, area], n]));
  expect(byItem).toStrictEqual({ tea: { north: 1, south: 3 }, rye: { north: 2 } });
});

test('merges pairs that meet, by rules if given', () => {
  const pairs = deepFreeze([
    [['a', 'n'], 1],
    [['a'], { n: 2, m: 2 }],
  ] as const);
  expect(nest(pairs)).toStrictEqual({ a: { n: 2, m: 2 } });
  expect(nest(pairs, { [each]: { n: sum } })).toStrictEqual({ a: { n: 3, m: 2 } });
  expect(() => nest(pairs, rejectConflicts)).toThrow('Different values at a.n.');
});

test('takes any iterable, shares values and passes over undefined', () => {
  const value = { v: 1 };
  const nested = nest(
    new Map([
      [['a'], value],
      [['b', 'c'], undefined],
    ]),
  );
  expect(nested).toStrictEqual({ a: value });
  expect(nested.a).toBe(value);
  expect(nest([])).toStrictEqual({});
  expect(nest([[[], value]])).toStrictEqual(value);
});

test('treats every key as data', () => {
  const nested = nest([
    [['__proto__', 'a', 0], 1],
    [['constructor', 'prototype', 'a'], 1],
  ]);
  expect(JSON.stringify(nested)).toBe(
    '{"__proto__":{"a":[1]},"constructor":{"prototype":{"a":1}}}',
  );
  expect('a' in {}).toBe(false);
});

describe('number keys', () => {
  test('make an array when they are exactly 0, 1, 2…, in any order', () => {
    const nested = nest([
      [['grid', 1, 0], 'c'],
      [['grid', 0, 0], 'a'],
      [['grid', 0, 1], 'b'],
    ]);
    expect(nested).toStrictEqual({ grid: [['a', 'b'], ['c']] });
    expect(
      nest(
        [
          [['a', 0], [1]],
          [['a', 0], [2]],
        ],
        concat,
      ),
    ).toStrictEqual({ a: [[1, 2]] });
  });

  test.each([[[900_000_000]], [[0, 2]], [[0, 'x']], [['0', '1']], [[0, -1]]])(
    '%j make an object',
    (keys) => {
      expect(nest(keys.map((key) => [['a', key], 1]))).toStrictEqual({
        a: Object.fromEntries(keys.map((key) => [key, 1])),
      });
    },
  );

  test('never make the root an array', () => {
    expect(nest([[[0], 'a']])).toStrictEqual({ 0: 'a' });
  });

  test('leave a later value alone', () => {
    const value = deepFreeze({ other: 1 });
    expect(
      nest([
        [['a', 0], 1],
        [['a'], 5],
        [['a'], value],
      ]).a,
    ).toBe(value);
  });
});

test("flattens GitHub's payloads to dotted keys and back", () => {
  const isLeaf = (value: unknown) =>
    typeof value !== 'object' || !value || !Object.keys(value).length;
  for (const payload of events.flatMap(({ examples }) => examples.slice(0, 1))) {
    const leaves = digEntries(payload, deep).filter(([, value]) => isLeaf(value));
    const flat = leaves.map(([keys, value]) => [formatPath(keys as string[]), value] as const);
    expect(nest(flat.map(([path, value]) => [parsePath(path), value]))).toStrictEqual(payload);
  }
});

test('goes 1,000 levels deep and no deeper', () => {
  const keys = (length: number) => new Array<number>(length).fill(0);
  expect(
    JSON.stringify(
      nest(
        [
          [keys(1000), 1],
          [keys(1000), 2],
        ],
        sum,
      ),
    ),
  ).toContain('[3]');
  expect(() => nest([[keys(1001), 1]])).toThrow(expect.objectContaining({ code: 'too-deep' }));
});

test.each([
  [{ a: 1 }, 'entries must be an array or other iterable, but is an object.'],
  [[[['a'], 1], 5], 'entries[1] must be a [keys, value] pair, but is a number.'],
  [[['a.b', 1]], 'entries[0][0] must be an array of keys, but is a string.'],
  [[[['a', null], 1]], 'entries[0][0][1] must be a string, number or symbol, but is null.'],
  [
    [[parsePath('a[*]'), 1]],
    'entries[0][0][1] must be a key that is no selector, but is a symbol.',
  ],
  [[[[], 1]], 'entries[0][1] must be a plain object, but is a number.'],
])('says what is wrong with %j', (entries, message) => {
  expect(() => nest(entries as never)).toThrow(new TypeError(message));
});
