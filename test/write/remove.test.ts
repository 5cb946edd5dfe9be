import { DefaultMap, each, oneOf, remove } from 'digwell';
import { expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

test('takes a key out of each kind of container', () => {
  expect(remove({ a: 1, b: 2 }, ['a'])).toStrictEqual({ b: 2 });
  expect(remove(['a', 'b'], [0])).toStrictEqual(['b']);
  expect(remove(new Map([['a', 1]]), ['a'])).toStrictEqual(new Map());
  expect(remove(new Set(['a', 'b']), ['a'])).toStrictEqual(new Set(['b']));
});

test('leaves an object with number keys an object', () => {
  expect(remove({ seats: { 4: 'a', 5: 'b' } }, ['seats', 4])).toStrictEqual({ seats: { 5: 'b' } });
});

test('keeps a parent that it empties, and shares the rest', () => {
  const data = { a: { b: 1 }, c: {} };
  const next = remove(data, 'a.b');
  expect(next).toStrictEqual({ a: {}, c: {} });
  expect(next.c).toBe(data.c);
});

test('closes an array up once, so that all positions mean the input', () => {
  const list = ['a', 'b', 'c', 'd'];
  expect(remove(list, [-1])).toEqual(['a', 'b', 'c']);
  expect(remove(list, [oneOf(0, 1)])).toEqual(['c', 'd']);
  expect(remove(list, [oneOf(-1, 0, 3)])).toEqual(['b', 'c']);
  expect(remove(list, [(_, index) => index % 2 === 0])).toEqual(['b', 'd']);
  expect(remove(list, [each])).toEqual([]);
});

test('deletes a key that holds undefined', () => {
  expect(remove({ a: undefined }, ['a'])).toStrictEqual({});
  expect(remove([undefined, 1], [0])).toStrictEqual([1]);
  expect(remove(new Map([['a', undefined]]), ['a']).size).toBe(0);
});

test.each([
  [{}, ['a']],
  [{}, ['a', 5, 'b']],
  [{}, ['toString']],
  [{}, ['__proto__']],
  [{ a: null }, ['a', 'b']],
  [{ a: 5 }, ['a', 'b']],
  [{ a: new Date(0) }, ['a', 'getTime']],
  [['a', 'b'], [2]],
  [['a', 'b'], [-3]],
  [['a', 'b'], [-9]],
  [[{ n: 1 }], [-2, 'n']],
  [['a', 'b'], ['name']],
  [new Map(), ['a', 'b']],
  [new Set(), ['a', 'b']],
  [undefined, ['a']],
])('changes nothing on a miss: %j at %j', (data, path) => {
  expect(untyped.remove(data, path)).toBe(data);
  expect(untyped.removeInPlace(data, path)).toBe(data);
});

test('refuses the length of an array, which is no miss', () => {
  expect(failure(() => untyped.remove([1], ['length'])).code).toBe('invalid-key');
});

test('runs no default factory', () => {
  const factory = vi.fn(() => ['x']);
  const lists = new DefaultMap<string, string[]>(factory);
  expect(remove(lists, ['a', 0])).toBe(lists);
  expect(remove(lists, ['a'])).toBe(lists);
  expect(factory).not.toHaveBeenCalled();
});
