import { changesAt, deep, each, matchBy, oneOf } from 'digwell';
import { expect, test } from 'vitest';
import { doubling } from '../support/doubling.js';
import { untyped } from '../support/untyped.js';

const item = (id: number, price: number) => ({ id, price });
const before = { note: 'a', items: [item(1, 10), item(2, 20), item(3, 30)] };
const after = { note: 'a', items: [item(3, 35), item(2, 20), item(4, 40)] };
const byId = { items: matchBy('id') };

test('a removed match has its old path, and any other its new one', () => {
  expect(changesAt(before, after, 'items[*].price', byId)).toStrictEqual([
    { path: ['items', 0, 'price'], before: 10, after: undefined },
    { path: ['items', 0, 'price'], before: 30, after: 35 },
    { path: ['items', 2, 'price'], before: undefined, after: 40 },
  ]);
});

test('rows that only shift are no change', () => {
  expect(changesAt(before, { ...before, items: before.items.slice(1) }, 'items[*].price')).toEqual([
    { path: ['items', 0, 'price'], before: 10 },
  ]);
});

test('a place is compared whole, by content', () => {
  expect(changesAt(before, structuredClone(before), 'items')).toEqual([]);
  expect(changesAt(before, after, 'note')).toEqual([]);
  expect(changesAt(before, after, [])).toEqual([{ path: [], before, after }]);
});

test('an index or oneOf means the same position on both sides', () => {
  expect(changesAt(before, after, 'items[-1].id', byId)).toEqual([
    { path: ['items', 2, 'id'], before: 3, after: 4 },
  ]);
  expect(changesAt(before, after, ['items', oneOf(1, 0), 'id'], byId)).toEqual([
    { path: ['items', 0, 'id'], before: 1, after: 3 },
  ]);
  expect(changesAt([1], [1, 2], 'length')).toEqual([{ path: ['length'], before: 1, after: 2 }]);
});

test('a side that fails a predicate has no match', () => {
  expect(changesAt(before, after, ['items', ({ price }) => price > 32, 'id'], byId)).toEqual([
    { path: ['items', 0, 'id'], after: 3 },
    { path: ['items', 2, 'id'], after: 4 },
  ]);
});

test('matches are found below a parent that came or went', () => {
  expect(changesAt<{ a?: number[] | null }, 'a[*]'>({ a: null }, { a: [1] }, 'a[*]')).toEqual([
    { path: ['a', 0], after: 1 },
  ]);
  expect(untyped.changesAt({ a: { b: { n: 1 } }, n: 2 }, { n: 3 }, [deep, 'n'])).toEqual([
    { path: ['n'], before: 2, after: 3 },
    { path: ['a', 'b', 'n'], before: 1 },
  ]);
});

test('Maps and Sets are entered', () => {
  const at = (n: number) => new Map([[[0], new Set([0, n])]]);
  expect(changesAt(at(1), at(2), [each, each])).toEqual([
    { path: [[0], 1], before: 1 },
    { path: [[0], 2], after: 2 },
  ]);
});

test('a key may go round a cycle, and deep may not', () => {
  const loop = (n: number) => {
    const node: Record<string, unknown> = { n };
    return Object.assign(node, { self: node });
  };
  expect(untyped.changesAt(loop(1), loop(2), 'self.self.n')).toHaveLength(1);
  expect(() => untyped.changesAt(loop(1), loop(2), [deep, 'n'])).toThrow('Found a cycle at self.');
});

test('malformed text, and shared parts that repeat too often, are refused', () => {
  expect(() => untyped.changesAt({}, {}, 'a[')).toThrow(
    expect.objectContaining({ code: 'syntax' }),
  );
  expect(() => untyped.changesAt(doubling(40), {}, [deep, 'n'])).toThrow(
    expect.objectContaining({ code: 'too-large' }),
  );
});
