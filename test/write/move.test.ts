import { deep, each, move, ValueMap, where } from 'digwell';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const letters = ['a', 'b', 'c'];
const is = (wanted: string) => (letter: string) => letter === wanted;

test.each<[unknown, unknown, string]>([
  [0, 1, 'bac'],
  [0, 2, 'bca'],
  [0, 3, 'bca'],
  [0, -1, 'bca'],
  [-1, 0, 'cab'],
  [is('a'), is('c'), 'bac'],
  [is('c'), is('b'), 'acb'],
])('within a list, from %s to %s gives %s', (from, to, wanted) => {
  expect(untyped.move(letters, [from], [to])).toEqual(wanted.split(''));
});

test.each([
  [1, 1],
  [2, 3],
  [2, -1],
  [1, is('b')],
  [1, is('c')],
])('from %s to %s changes nothing', (from, to) => {
  expect(untyped.move(letters, [from], [to])).toBe(letters);
});

test('moves the first match alone', () => {
  expect(move({ a: [1, 2, 3], b: [0] }, ['a', (n) => n > 1], 'b[-1]')).toEqual({
    a: [1, 3],
    b: [0, 2],
  });
});

test('knows one list by any spelling of its keys, and a shared one by its place', () => {
  expect(untyped.move({ 1: letters }, [1, 0], ['1', is('c')])).toEqual({ 1: ['b', 'a', 'c'] });
  const byContent = new ValueMap([[[0], letters]]);
  expect(move(byContent, [[0], 0], [[0], is('c')]).get([0])).toEqual(['b', 'a', 'c']);
  expect(move({ x: letters, y: letters }, 'x[0]', 'y[0]')).toEqual({
    x: ['b', 'c'],
    y: ['a', 'a', 'b', 'c'],
  });
});

test.each<[unknown[], unknown[], string, string]>([
  [['kids', 2], ['kids', 0], 'missing', "No key 2 at kids: the array's length is 2."],
  [[deep, where({ id: 9 })], ['kids', 0], 'missing', 'No match at the root.'],
  [['kids', 0], ['kids', 1, 'kids', 0], 'missing', 'No key "kids" at kids[1].'],
  [
    ['kids', 0],
    ['kids', where({ id: 9 })],
    'missing',
    "No match at kids: the array's length is 2.",
  ],
  [
    ['kids', 0],
    ['kids', 3],
    'out-of-range',
    "Cannot move at kids: 3 is out of range, since the array's length is 2.",
  ],
  [
    ['kids', 0],
    ['kids', 1, 0],
    'not-list',
    'Cannot move at kids[1]: found an object, not an array.',
  ],
  [
    ['kids'],
    ['kids', 0],
    'invalid-key',
    'Cannot move at kids: the path must end in an index or a predicate.',
  ],
  [
    ['kids', -2],
    ['kids', 0, 'kids', 0],
    'cycle',
    'Cannot move at kids[0].kids: that is inside the element that moves.',
  ],
])('refuses %j to %j', (from, to, code, message) => {
  const tree = deepFreeze({ kids: [{ id: 1, kids: [] }, { id: 2 }] });
  expect(failure(() => untyped.move(tree, from, to))).toMatchObject({ code, message });
});

test('moves between two lists of one member of a Set', () => {
  const board = { cols: new Set([{ todo: [1], done: [2] }]) };
  expect(move(board, ['cols', each, 'todo', 0], ['cols', each, 'done', 0]).cols).toEqual(
    new Set([{ todo: [], done: [1, 2] }]),
  );
  const member = { todo: [1], sub: { done: [] } };
  expect(untyped.move(new Set([member]), [member, 'todo', 0], [member, 'sub', 'done', 0])).toEqual(
    new Set([{ todo: [], sub: { done: [1] } }]),
  );
});

test('a path that ends at the list names the list', () => {
  expect(failure(() => untyped.move({ a: [1], b: [] }, 'a[0]', 'b')).message).toBe(
    'Cannot move at b: the path must end in an index or a predicate.',
  );
});
