import { DefaultMap, each, oneOf, put, remove, set, update } from 'digwell';
import { expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const state = deepFreeze({
  todos: [
    { id: 2, tags: [{ name: ' a ', hidden: true }] },
    {
      id: 3,
      tags: [
        { name: ' b ', hidden: true },
        { name: ' c ', hidden: false },
      ],
    },
  ],
});

test('a write applies at every match and shares all else', () => {
  const next: typeof state = update(
    state,
    ['todos', (todo) => todo.id === 3, 'tags', (tag) => tag.hidden, 'name'],
    (name) => name.trim(),
  );
  expect(next.todos[1]?.tags.map((tag) => tag.name)).toEqual(['b', ' c ']);
  expect(next.todos[0]).toBe(state.todos[0]);
  expect(next.todos[1]?.tags[1]).toBe(state.todos[1]?.tags[1]);
});

test('a match that already has the value stays shared', () => {
  const rows = [{ on: true }, { on: false }];
  const next = set(rows, [each, 'on'], true);
  expect(next).toEqual([{ on: true }, { on: true }]);
  expect(next[0]).toBe(rows[0]);
});

test('each writes into every kind of container', () => {
  const double = (n: number) => n * 2;
  expect(update({ a: 1, b: 2 }, [each], double)).toEqual({ a: 2, b: 4 });
  expect(update([1, undefined], [each], double)).toEqual([2, undefined]);
  expect(update(new Map([['a', 1]]), [each], double)).toEqual(new Map([['a', 2]]));
  expect([...update(new Set([1, 2, 4]), [each], double)]).toEqual([2, 4, 8]);
});

test('a type guard picks the members of a union', () => {
  const cells = [1, 'a', 2];
  expect(update(cells, [(cell) => typeof cell === 'number'], (n) => n + 1)).toEqual([2, 'a', 3]);
});

test('oneOf writes only where the key is there, once', () => {
  const stock: Record<string, number> = { a: 1 };
  expect(update(stock, [oneOf('a', 'b', 'a')], (n) => n + 1)).toStrictEqual({ a: 2 });
  expect(set(stock, [oneOf('b')], 1)).toBe(stock);
  const list = ['a', 'b'];
  expect(set(list, [oneOf(2, -3)], 'x')).toBe(list);
});

test('nothing is created on the way to a selector that matches nothing', () => {
  const data: { a?: { list?: { n: number }[] } | null } = { a: null };
  expect(set(data, ['a', 'list', each, 'n'], 1)).toBe(data);
  expect(set(state, ['todos', 7, 'tags', each, 'name'], '')).toBe(state);
  expect(set(state, ['todos', -3, 'tags', each, 'name'], '')).toBe(state);
  expect(remove(state, ['todos', (todo) => todo.id === 9])).toBe(state);

  const factory = vi.fn(() => [1]);
  const lists = new DefaultMap<string, number[]>(factory);
  expect(set(lists, ['a', each], 2)).toBe(lists);
  expect(factory).not.toHaveBeenCalled();
});

test('parents are created after the last selector, and a matched null is a missing one', () => {
  expect(put([{}, null, undefined], [each, 'a', 'b'], 1)).toStrictEqual([
    { a: { b: 1 } },
    { a: { b: 1 } },
    undefined,
  ]);
});

test('a leaf has no children to match, but is no parent for a key', () => {
  const mixed = [[1], 5];
  expect(untyped.set(mixed, [each, each], 0)).toEqual([[0], 5]);
  expect(failure(() => untyped.set(mixed, [each, 0], 0)).code).toBe('not-container');
});

test('predicates see the data as it was before the write', () => {
  const list = [1, 1, 1];
  const repeats = (n: number, index: number) => n === list[index - 1];
  expect(untyped.updateInPlace(list, [repeats], () => 0)).toEqual([1, 0, 0]);
});
