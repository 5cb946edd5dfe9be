import { toRows } from 'digwell';
import { expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';

test('transposes, sharing the cells', () => {
  const cell = { n: 1 };
  const rows = toRows(deepFreeze({ b: [cell, null], a: [0, ''] }));
  expect(JSON.stringify(rows)).toBe('[{"b":{"n":1},"a":0},{"b":null,"a":""}]');
  expect(rows[0]?.b).toBe(cell);
});

test('gives no rows for no columns, or empty ones', () => {
  expect([toRows({}), toRows({ a: [], b: [] })]).toEqual([[], []]);
});

test('leaves out undefined cells, holes and undefined columns', () => {
  const columns = { none: undefined, a: new Array<number>(2), b: [1, undefined] };
  expect(toRows(columns)).toStrictEqual([{ b: 1 }, {}]);
});

test('takes every key as data', () => {
  const symbol = Symbol('s');
  const [row = {}] = toRows({ ['__proto__']: [{ x: 1 }], constructor: [2], [symbol]: [3] });
  expect(Reflect.ownKeys(row)).toEqual(['__proto__', 'constructor', symbol]);
  expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
});

test.each([
  [[1, 2], [1], 'Found a column of length 1 at b. It must match length 2 at a.'],
  [[], [1], 'Found a column of length 1 at b. It must match length 0 at a.'],
])('refuses columns of unequal length: %#', (a, b, message) => {
  expect(() => toRows({ a, b })).toThrow(
    expect.objectContaining({ name: 'PathError', code: 'unequal-lengths', path: ['b'], message }),
  );
});

test('refuses a column that is no array', () => {
  const message = 'Found a string at b. A column must be an array.';
  expect(() => toRows({ a: [1], b: 'x' } as never)).toThrow(
    expect.objectContaining({ code: 'unsupported-value', path: ['b'], message }),
  );
});

test.each([
  [null, 'null'],
  [[[1]], 'an array'],
  [new Map(), 'a Map'],
])('refuses %s as the columns', (columns, name) => {
  expect(() => toRows(columns as never)).toThrow(
    new TypeError(`The columns must be an object, but is ${name}.`),
  );
});
