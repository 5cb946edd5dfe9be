import { deep, each, oneOf, ValueMap } from 'digwell';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const { pick } = untyped;
const isEven = (n: number) => n % 2 === 0;

test.each<[string, unknown, unknown[], unknown]>([
  [
    'keys and the way to them',
    { a: { b: 1, c: 2 }, d: 3, e: 4 },
    ['a.b', ['d']],
    { a: { b: 1 }, d: 3 },
  ],
  ['a key that holds undefined', { a: undefined }, ['a', 'b'], { a: undefined }],
  [
    'a parent that lacks the child',
    { a: { c: 1 }, l: [1] },
    ['a.b', 'l[3]', 'x.y'],
    { a: {}, l: [] },
  ],
  ['a null parent', { a: null }, ['a.b'], { a: null }],
  [
    'no leaf that stands where a container was wanted',
    { a: 'secret', d: new Date(0) },
    ['a.b', 'd.x'],
    { a: undefined, d: undefined },
  ],
  ['no leaf at the root', 'secret', ['length'], undefined],
  [
    'every row under each',
    { l: [{ e: 1, x: 0 }, {}, undefined, 7, null] },
    ['l[*].e'],
    { l: [{ e: 1 }, {}, undefined, undefined, null] },
  ],
  [
    'every key under each',
    { a: undefined, b: { n: 1, m: 2 } },
    ['[*].n'],
    { a: undefined, b: { n: 1 } },
  ],
  [
    "indices, closed up in the input's order",
    [10, 11, 12, 13],
    ['[-1]', [oneOf(2, 0)], '[3]'],
    [10, 12, 13],
  ],
  ['the matches of a predicate', [1, 2, 3, 4], [[isEven]], [2, 4]],
  [
    'several paths in one element',
    [
      { a: 1, b: 2, c: 3 },
      { a: 4, b: 5 },
    ],
    ['[*].a', '[0].b'],
    [{ a: 1, b: 2 }, { a: 4 }],
  ],
  [
    'a whole value, though a part of it is named too',
    { a: { b: 1, c: 2 } },
    ['a.b', 'a'],
    { a: { b: 1, c: 2 } },
  ],
  [
    'a Map as a Map',
    new Map([
      [1, { a: 1, b: 2 }],
      [2, { a: 3 }],
    ]),
    [[1, 'a']],
    new Map([[1, { a: 1 }]]),
  ],
  ['a Set as a Set', new Set([{ a: 1, b: 2 }]), ['[*].a'], new Set([{ a: 1 }])],
  [
    'only real matches below deep',
    { a: { b: {}, c: [1, { id: 1, x: 0 }], d: { id: undefined } } },
    [['a', deep, 'id']],
    { a: { c: [{ id: 1 }] } },
  ],
  ['the container where deep starts', { a: [{}] }, [['a', deep, 'id']], { a: [] }],
  ['an empty container for no path', [1], [], []],
])('keeps %s', (_, data, paths, wanted) => {
  expect(pick(data, ...paths)).toStrictEqual(wanted);
});

test('shares what it picks whole', () => {
  const data = { a: { b: 1 } };
  expect((pick(data, 'a') as typeof data).a).toBe(data.a);
});

test("keeps a Set's order", () => {
  expect([...(pick(new Set([1, 2, 3]), [3], [1]) as Set<number>)]).toEqual([1, 3]);
});

test('makes an instance a plain object, and reads a getter that is named', () => {
  class Square {
    #side = 3;
    unit = 'cm';
    get area() {
      return this.#side ** 2;
    }
  }
  expect(pick({ s: new Square() }, 's.area')).toStrictEqual({ s: { area: 9 } });
});

test('keeps how a map compares its keys', () => {
  const grid = new ValueMap([[[0, 1], { a: 1, b: 2, c: 3 }]]);
  const next = pick(grid, [[0, 1], 'a'], [[0, 1], 'b'], [each, 'a']) as typeof grid;
  expect([next.size, next.get([0, 1])]).toEqual([1, { a: 1, b: 2 }]);
  expect(grid.size).toBe(1);
});

test('follows a cycle as far as the path goes, but not under deep', () => {
  const node: Record<string, unknown> = { id: 1 };
  node.self = node;
  expect(pick(node, 'self.self.id')).toEqual({ self: { self: { id: 1 } } });
  expect(failure(() => pick(node, [deep, 'id'])).code).toBe('cycle');
});

test("refuses an array's length, which no array can hold alone", () => {
  expect(failure(() => pick({ a: { l: [1] } }, 'a.l.length'))).toMatchObject({
    code: 'invalid-key',
    message: "Cannot pick an array's length at a.l. Read it with get.",
  });
});

test('refuses what is no path', () => {
  expect(() => pick({}, null)).toThrow('The path must be an array or a string, but is null.');
});
