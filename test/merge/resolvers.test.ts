import {
  collect,
  concat,
  deep,
  each,
  keepLeft,
  keepRight,
  matchBy,
  mergeAll,
  MergeError,
  mergeWith,
  rejectConflicts,
  sum,
  union,
  ValueMap,
} from 'digwell';
import { describe, expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';

/** What a ready resolver makes of one pair. */
function settle(left: unknown, right: unknown, resolver: object): unknown {
  const loose = mergeWith as (...parameters: unknown[]) => { v: unknown };
  return loose({ v: left }, { v: right }, { v: resolver }).v;
}

test.each([
  ['keepLeft', keepLeft, 1, 2, 1],
  ['keepRight', keepRight, { a: 1 }, { b: 2 }, { b: 2 }],
  ['concat', concat, [1, 1], [1, [2]], [1, 1, 1, [2]]],
  ['concat', concat, new Set([1]), new Set([1, 2]), new Set([1, 2])],
  ['union', union, [2, 2, NaN], [1, 2, NaN, 1], [2, NaN, 1]],
  ['union', union, [{}], [{}], [{}, {}]],
  ['union', union, new Set([1]), new Set([2]), new Set([1, 2])],
  ['sum', sum, 1, 2.5, 3.5],
  ['sum', sum, 1n, 2n, 3n],
  ['collect', collect, 'a', 'a', ['a', 'a']],
  ['collect', collect, ['a'], null, ['a', null]],
  ['collect', collect, 1, [2, [3]], [1, 2, [3]]],
])('%s settles a pair that it fits', (_, resolver, left, right, expected) => {
  expect(settle(left, right, resolver)).toStrictEqual(expected);
});

test.each([
  ['concat', concat, 'a', 'b'],
  ['concat', concat, [1], new Set([2])],
  ['union', union, new Map([[1, 1]]), new Map([[2, 2]])],
  ['union', union, [1], null],
  ['sum', sum, 'a', 'b'],
  ['sum', sum, 1, 2n],
  ['matchBy', matchBy('id'), ['a'], ['b']],
  ['matchBy', matchBy('id'), { id: 1 }, [{ id: 2 }]],
])('%s lets the right win where it does not fit', (_, resolver, left, right) => {
  expect(settle(left, right, resolver)).toBe(right);
});

describe.each(
  [null, undefined, false, 'x', 3, [{ id: 1 }], new Map([['id', 1]])].map((odd) => [odd]),
)('matchBy takes %j for an element that matches nothing', (odd) => {
  test('and keeps every row', () => {
    const [left, right] = [[{ id: 1, a: 1 }], [{ id: 2 }, odd, { id: 1, b: 2 }]];
    expect(settle(left, right, matchBy('id'))).toEqual([{ id: 1, a: 1, b: 2 }, { id: 2 }, odd]);
    expect(settle([odd, ...left], [odd], matchBy('id'))).toEqual([odd, ...left, odd]);
    expect(settle([odd], left, matchBy('id'))).toEqual([odd, ...left]);
  });
});

test('ready resolvers can be called from other code', () => {
  const left = [1];
  expect([concat(left, [1]), union(left, [1]), left]).toEqual([[1, 1], [1], [1]]);
  expect([keepLeft(1, 2), keepRight(1, 2), [1, 2, 3].reduce((a, b) => sum(a, b))]).toEqual([
    1, 2, 6,
  ]);
  expect([[1], [2], [3]].reduce(concat)).toEqual([1, 2, 3]);
  expect(matchBy('id')([{ id: 1, a: 1 }], [{ id: 1, b: 2 }])).toEqual([{ id: 1, a: 1, b: 2 }]);
  expect(() => rejectConflicts(1, 2, ['a', 0])).toThrow('Different values at a[0].');
});

test('concat takes arrays too long to spread into a call', () => {
  const long = new Array<number>(300_000).fill(0);
  expect(mergeWith(long, long, concat)).toHaveLength(600_000);
});

describe('matchBy', () => {
  test('merges matches where they stand, and appends and shares the rest', () => {
    const [first, last] = [{ id: 1 }, { id: 3 }];
    const merged = mergeWith([first, { id: 2, a: 1 }], [last, { id: 2, b: 2 }], matchBy('id'));
    expect(merged).toEqual([first, { id: 2, a: 1, b: 2 }, last]);
    expect(merged[0]).toBe(first);
    expect(merged[2]).toBe(last);
  });

  test('never treats the key as a conflict', () => {
    const items = [{ id: 4, n: 1 }];
    expect(mergeWith(items, items, matchBy('id', sum))).toEqual([{ id: 4, n: 2 }]);
    expect(mergeWith(items, items, matchBy('id', { [each]: sum }))).toEqual([{ id: 4, n: 2 }]);
  });

  test('leaves the deep resolver above it in force', () => {
    const cart = { items: [{ id: 4, n: 1 }] };
    const merged = mergeWith(cart, cart, { items: matchBy('id'), [deep]: sum });
    expect(merged.items).toEqual([{ id: 4, n: 2 }]);
    const tree = (id: number) => ({ kids: [{ id: 1, kids: [{ id }] }] });
    expect(mergeWith(tree(2), tree(3), matchBy('id')).kids[0]?.kids).toEqual([
      { id: 2 },
      { id: 3 },
    ]);
  });

  test("gives inner resolvers the element's index in the result", () => {
    const merged = mergeWith(
      {
        items: [
          { id: 1, n: 0 },
          { id: 2, n: 0 },
        ],
      },
      { items: [{ id: 2, n: 0 }] },
      { items: matchBy('id', { n: (_left, _right, path) => path }) },
    );
    expect(merged.items[1]?.n).toEqual(['items', 1, 'n']);
  });

  test('matches nothing with an element that lacks the key, nor 1 with "1"', () => {
    expect(settle([{}, { id: 1 }], [{}, { id: '1' }], matchBy('id'))).toHaveLength(4);
  });

  test('merges repeats into the first element with that key', () => {
    const item = (id: number) => ({ id, n: 1 });
    const merged = mergeWith([item(1), item(1)], [item(1), item(2), item(2)], matchBy('id', sum));
    expect(merged).toEqual([{ id: 1, n: 2 }, item(1), { id: 2, n: 2 }]);
  });

  test('replaces a class instance whole', () => {
    class User {
      constructor(readonly id: number) {}
    }
    const newer = new User(1);
    const merged = mergeWith([new User(1), new User(2)], [newer], matchBy('id'));
    expect(merged).toHaveLength(2);
    expect(merged[0]).toBe(newer);
  });

  test('does not take an object that it merged before for its array', () => {
    const merged = mergeAll([{ v: { a: 1 } }, { v: { b: 1 } }, { v: [{ id: 1 }] }], matchBy('id'));
    expect(merged).toEqual({ v: [{ id: 1 }] });
  });
});

describe('rejectConflicts', () => {
  const handler = () => 1;
  const url = new URL('https://example.com');
  const loop = () => {
    const list: unknown[] = [];
    list.push(list);
    return list;
  };
  const tower = () => Array.from({ length: 20_000 }).reduce<unknown>((inner) => [inner], 1);

  test.each([
    ['NaN', () => NaN],
    ['Dates', () => new Date(5)],
    ['binary data', () => new Uint8Array([1])],
    ['arrays of objects', () => [{ a: [1] }]],
    ['one function', () => [{ handler }]],
    ['one instance', () => new Map([['a', [url]]])],
    ['Sets of one function', () => new Set([handler])],
    ['Sets of objects', () => new Set([{ a: 1 }])],
    ['Maps keyed by content', () => new ValueMap([[[1], handler]])],
    ['cycles', loop],
    ['very deep values', tower],
  ])('accepts equal %s', (_, make) => {
    const right = make();
    expect(Object.is(settle(make(), right, rejectConflicts), right)).toBe(true);
  });

  test('ignores key order and undefined members', () => {
    expect(() =>
      settle({ a: 1, b: 2 }, { b: 2, a: 1, c: undefined }, rejectConflicts),
    ).not.toThrow();
  });

  test.each([
    [1, '1'],
    [null, {}],
    [[1], [1, undefined]],
    [
      [1, 2],
      [2, 1],
    ],
    [{ a: 1 }, { a: 1, b: 2 }],
    [new Date(1), new Date(2)],
    [new Set([1]), new Set([1, 2])],
    [new Set([1]), new Map([[1, 1]])],
    [new Set([{ a: 1 }]), new Set([{ a: 2 }])],
    [[handler], [() => 1]],
    [url, new URL(url)],
  ])('refuses %o against %o', (left, right) => {
    expect(() => settle(left, right, rejectConflicts)).toThrow(MergeError);
    expect(() => settle(right, left, rejectConflicts)).toThrow(MergeError);
  });

  test('names the place and no value', () => {
    expect(() => mergeWith({ db: { key: 'x1' } }, { db: { key: 'x2' } }, rejectConflicts)).toThrow(
      expect.objectContaining({
        name: 'MergeError',
        code: 'conflict',
        path: ['db', 'key'],
        message: 'Different values at db.key. Make them equal or add a rule.',
      }),
    );
  });
});

test("matchBy's function is not asked about the arrays inside its elements", () => {
  const rowsOf = (n: number) => [{ user: { id: 1 }, tags: [{ n }] }];
  const byUser = matchBy((row: { user: { id: number } }) => row.user.id);
  const sides = [1, 2].map((n) => ({ a: rowsOf(n), b: rowsOf(n) }));
  expect(untyped.mergeAll(sides, byUser)).toEqual({ a: rowsOf(2), b: rowsOf(2) });
});
