import { DefaultMap, each, update } from 'digwell';
import { expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

test('stores what the updater returns, of any type', () => {
  expect(update({ n: 1 }, ['n'], (n) => n + 1)).toEqual({ n: 2 });
  expect(update({ n: 1 }, 'n', () => null)).toEqual({ n: null });
  expect(update(1, [], (n) => n + 1)).toBe(2);
  const reply = update(
    { rows: [{ at: '2020-01-02' }] },
    ['rows', each, 'at'],
    (at) => new Date(at),
  );
  expect(reply.rows[0]?.at.getUTCFullYear()).toBe(2020);
});

test('gives the updater the value and concrete keys that it may keep', () => {
  const updater = vi.fn((value: number) => value);
  update({ a: [1, 2], b: [3] }, [each, -1], updater);
  expect(updater.mock.calls).toEqual([
    [2, ['a', 1]],
    [3, ['b', 0]],
  ]);
});

test('is not misled by an updater that changes its keys', () => {
  const data = { a: { n: 1 } };
  const spoil = (n: number, keys: string[]) => n + keys.splice(0).length;
  expect(untyped.update(data, 'a.n', spoil)).toEqual({ a: { n: 3 } });
  expect(untyped.update(data, 'a.n', spoil)).toEqual({ a: { n: 3 } });
});

test('returns the input if the updater returns what it got', () => {
  const data = { rows: [{ n: 1 }, { n: NaN }] };
  expect(update(data, ['rows', each, 'n'], (n) => n)).toBe(data);
});

test('shows an absent key as undefined, and returning that changes nothing', () => {
  const data: { stats?: { hits?: number } } = {};
  expect(update(data, ['stats', 'hits'], (hits = 10) => hits + 1)).toEqual({ stats: { hits: 11 } });
  expect(update(data, ['stats', 'hits'], (hits) => hits)).toBe(data);
});

test('shows null as null', () => {
  expect(update({ a: null }, ['a'], (value) => [value])).toEqual({ a: [null] });
});

test.each([
  [{ list: [] }, ['list', 0]],
  [{ list: [1] }, ['list', 1]],
  [{ list: [1] }, ['list', -2]],
  [{ list: [{ n: 1 }] }, ['list', 1, 'n']],
  [{}, ['list', 0]],
])('needs an existing element: %j at %j', (data, path) => {
  const updater = vi.fn();
  const refusal = failure(() => untyped.update(data, path, updater));
  expect(refusal).toMatchObject({ code: 'out-of-range', path, at: 1 });
  expect(updater).not.toHaveBeenCalled();
});

test('starts from the default in a DefaultMap', () => {
  const counts = new DefaultMap<string, number>(() => 10);
  expect([...update(counts, ['a'], (n) => n + 1)]).toEqual([['a', 11]]);
  expect(update(counts, ['a'], () => undefined)).toBe(counts);
  expect(counts.size).toBe(0);
});

test('keeps no default into which nothing was written', () => {
  const users = new DefaultMap<string, { nick?: string }>(() => ({}));
  expect(update(users, ['a', 'nick'], (nick) => nick)).toBe(users);
});

test('lets the updater write too', () => {
  const grid = [[1], [2, 3]];
  expect(update(grid, [each], (row) => update(row, [each], (n) => -n))).toEqual([[-1], [-2, -3]]);
});
