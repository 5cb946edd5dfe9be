import { deep, each, insert, where } from 'digwell';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const sample = () =>
  deepFreeze({ todo: [{ id: 1 }, { id: 2 }], done: [{ id: 3 }], one: { id: 4 }, none: null });
const card = { id: 9 };

test('copies only the way to the array', () => {
  const board = sample();
  const next = insert(board, 'todo[1]', card, card);
  expect(next.todo).toEqual([{ id: 1 }, card, card, { id: 2 }]);
  expect([next.done === board.done, next.todo[0] === board.todo[0]]).toEqual([true, true]);
  expect(insert(board, 'todo[1]')).toBe(board);
});

test('puts the items before the first match, in each array that has one', () => {
  const data = { a: [1, 2, 2], b: [3], c: [2] };
  const next = insert(data, [each, (n) => n === 2], 0);
  expect(next).toEqual({ a: [1, 0, 2, 2], b: [3], c: [0, 2] });
  expect(next.b).toBe(data.b);
});

test('after deep it passes over what is no array, and judges the input', () => {
  const inner = { id: 1, kids: [] };
  const outer = { id: 1, kids: [inner] };
  const data = { one: { id: 1 }, kids: [outer] };
  const isOld = (item: unknown) => item === inner || item === outer || item === data.one;
  expect(untyped.insert(data, [deep, isOld], card)).toEqual({
    one: { id: 1 },
    kids: [card, { id: 1, kids: [card, inner] }],
  });
});

test('keeps the class of an array, and goes through a Map whose key is a function', () => {
  class Stack extends Array<number> {}
  const next = untyped.insert(new Map([[String, Stack.of(1)]]), [each, 0], 0);
  expect(next).toStrictEqual(new Map([[String, Stack.of(0, 1)]]));
});

test('takes more items than the splice of an array can', () => {
  const items = Array.from({ length: 20_000 }, () => 0);
  expect(insert([1, 2], [1], ...items)).toEqual([1, ...items, 2]);
});

test.each<[unknown[], string, string]>([
  [
    ['todo', 3],
    'out-of-range',
    "Cannot insert at todo: 3 is out of range, since the array's length is 2.",
  ],
  [
    ['todo', -3],
    'out-of-range',
    "Cannot insert at todo: -3 is out of range, since the array's length is 2.",
  ],
  [['todo', where({ id: 3 })], 'missing', "No match at todo: the array's length is 2."],
  [['tdo', 0], 'missing', 'No key "tdo" at the root. Did you mean "todo"?'],
  [['none', 0], 'missing', 'No key 0 at none: found null there.'],
  [['one', 0], 'not-list', 'Cannot insert at one: found an object, not an array.'],
  [
    [deep, where({ id: 4 })],
    'not-list',
    'Cannot insert at the root: what matches there is in no array.',
  ],
  [['todo'], 'invalid-key', 'Cannot insert at todo: the path must end in an index or a predicate.'],
  [
    ['todo', 0.5],
    'invalid-key',
    'Cannot insert at todo[0.5]: the path must end in an index or a predicate.',
  ],
  [[], 'invalid-key', 'Cannot insert at the root: the path must end in an index or a predicate.'],
])('refuses %j', (path, code, message) => {
  expect(failure(() => untyped.insert(sample(), path, card))).toMatchObject({
    code,
    message,
    path,
  });
});
