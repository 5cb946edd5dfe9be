import { deep, digAll, remove, set, where } from 'digwell';
import { expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';

const matches = (pattern: object, item: unknown) => where(pattern)(item);
const [tag, owner] = [Symbol('tag'), {}];

test.each<[object, unknown, boolean]>([
  [{ a: 1, b: 2 }, { b: 2, a: 1, c: 3 }, true],
  [{ a: 1, b: 2 }, { a: 1, b: 3 }, false],
  [{ a: 1 }, { a: '1' }, false],
  [{ a: NaN, b: 0 }, { a: NaN, b: -0 }, true],
  [{ owner }, { owner }, true],
  [{ owner }, { owner: {} }, false],
  [{ [tag]: 1 }, { [tag]: 2 }, false],
  [{ a: undefined }, {}, true],
  [{ a: undefined }, { a: undefined }, true],
  [{ a: undefined }, { a: null }, false],
  [{ constructor: undefined, toString: undefined }, {}, true],
  [{ host: 'example.com' }, new URL('https://example.com'), true],
  [{}, {}, true],
])('%j against %j is %s', (pattern, item, wanted) => {
  expect(matches(pattern, item)).toBe(wanted);
});

test.each([[null], [undefined], ['text'], [[]], [new Map()], [new Date(0)], [() => 1]])(
  'nothing but an object matches: %j',
  (item) => {
    expect(matches({ gone: undefined }, item)).toBe(false);
  },
);

test('a later change to the pattern has no effect', () => {
  const pattern = { id: 1 };
  const isFirst = where(pattern);
  pattern.id = 2;
  expect([{ id: 1 }, { id: 2 }].filter(isFirst)).toEqual([{ id: 1 }]);
});

test.each([[null], ['id'], [[1]], [new Map()], [() => true]])(
  'refuses the pattern %j',
  (pattern) => {
    expect(() => untyped.where(pattern)).toThrow('The pattern must be a plain object');
  },
);

test('it is a predicate to every walker', () => {
  const tree = { kids: [{ id: 1, kids: [{ id: 2 }, { id: 3 }] }] };
  expect(digAll(tree, deep, where({ id: 2 }))).toEqual([{ id: 2 }]);
  expect(remove(tree, [deep, where({ id: 2 })])).toEqual({ kids: [{ id: 1, kids: [{ id: 3 }] }] });
  expect(set(tree, ['kids', where({ id: 1 }), 'kids'], [])).toEqual({
    kids: [{ id: 1, kids: [] }],
  });
});
