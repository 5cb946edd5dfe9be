import { toColumns, toRows } from 'digwell';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';

test('keeps columns aligned, with no holes, in the order first seen', () => {
  const columns = toColumns(deepFreeze([{ b: 1 }, { a: null, b: 2 }, {}]));
  expect(Object.entries(columns)).toStrictEqual([
    ['b', [1, 2, undefined]],
    ['a', [undefined, null, undefined]],
  ]);
});

test('gives no columns for no rows', () => {
  expect(toColumns([])).toStrictEqual({});
});

test('makes a column for a key that only ever holds undefined', () => {
  expect(toColumns([{ a: undefined }])).toStrictEqual({ a: [undefined] });
});

test('takes every key as data, and inherits none', () => {
  const symbol = Symbol('s');
  const columns = toColumns([{ ['__proto__']: 1, constructor: 2, [symbol]: 3 }, {}]);
  expect(Reflect.ownKeys(columns)).toEqual(['__proto__', 'constructor', symbol]);
  expect(Object.values(columns)).toEqual([1, 2].map((cell) => [cell, undefined]));
});

test('is undone by toRows', () => {
  const name = fc.constantFrom('a', 'b', '', '0', '__proto__', 'toString');
  const row = fc.dictionary(name, fc.jsonValue({ maxDepth: 1 }), {
    minKeys: 1,
    noNullPrototype: true,
  });
  const property = fc.property(fc.array(row), (rows) => {
    expect(toRows(toColumns(rows))).toStrictEqual(rows);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [undefined, 'undefined'],
  [[1], 'an array'],
  [new Map(), 'a Map'],
  ['ab', 'a string'],
])('refuses %s as a row', (row, name) => {
  const message = `Found ${name} at [1]. A row must be an object.`;
  expect(() => toColumns([{}, row] as never)).toThrow(
    expect.objectContaining({ name: 'PathError', code: 'unsupported-value', path: [1], message }),
  );
});

test('refuses rows that are no array', () => {
  expect(() => toColumns({ a: [1] } as never)).toThrow(
    new TypeError('The rows must be an array, but is an object.'),
  );
});
