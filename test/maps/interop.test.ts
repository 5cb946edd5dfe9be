import {
  append,
  appendInPlace,
  concat,
  DefaultMap,
  dig,
  digAll,
  digEntries,
  digOrThrow,
  drop,
  each,
  fingerprint,
  has,
  merge,
  mergeAll,
  mergeWith,
  oneOf,
  remove,
  removeInPlace,
  set,
  setInPlace,
  sum,
  update,
  updateInPlace,
  ValueMap,
} from 'digwell';
import { describe, expect, test } from 'vitest';

const counts = (entries: Record<string, number> = {}) =>
  new DefaultMap<string, number>(() => 10, { entries: Object.entries(entries) });
const lists = () => new DefaultMap<string, number[]>(() => [0]);
const users = () => new DefaultMap((name: string) => ({ name, age: 0 }));

describe('DefaultMap', () => {
  test('no read runs the factory', () => {
    const data = { map: counts({ a: 1 }) };
    expect([dig(data, 'map', 'b'), has(data, 'map', 'b')]).toEqual([undefined, false]);
    expect(digAll(data, 'map', oneOf('b', 'a'))).toEqual([1]);
    expect(() => digOrThrow(data, 'map', 'b')).toThrow(
      expect.objectContaining({ code: 'missing' }),
    );
    expect(data.map.size).toBe(1);
  });

  test('a missing parent comes from the factory, and only the copy has it', () => {
    const map = users();
    const next = set(map, ['ada', 'age'], 36);
    expect(next.toObject()).toEqual({ ada: { name: 'ada', age: 36 } });
    expect([next.get('bo').name, map.size]).toEqual(['bo', 0]);
  });

  test('update and append start from the factory', () => {
    expect(update(counts(), ['a'], (n) => n + 1).toObject()).toEqual({ a: 11 });
    expect(append(lists(), ['a'], 1).toObject()).toEqual({ a: [0, 1] });
    expect(updateInPlace(counts(), ['a'], (n) => n + 1).toObject()).toEqual({ a: 11 });
    expect(appendInPlace(lists(), ['a'], 1).toObject()).toEqual({ a: [0, 1] });
  });

  test('a write grows an endless tree', () => {
    type Tree = DefaultMap<string, Tree>;
    const tree = (): Tree => new DefaultMap(tree);
    expect(set(tree(), ['a', 'b', 'c'], tree()).toObject()).toEqual({ a: { b: { c: {} } } });
  });

  test('a recursive factory leaves the input of a write alone', () => {
    const steps = new DefaultMap<number, number>((n, self) => (n ? self.get(n - 1) + 1 : 0));
    expect(update(steps, [3], (n) => n * 2).peek(3)).toBe(6);
    expect(steps.size).toBe(0);
  });

  test('a write that misses creates nothing', () => {
    const map = users();
    expect(remove(map, ['ada'])).toBe(map);
    expect(set(map, [oneOf('ada'), 'age'], 1)).toBe(map);
    expect(map.size).toBe(0);
  });

  test('a merge keeps the factory and never runs it', () => {
    const [left, right] = [counts({ a: 1, b: 2 }), counts({ b: 3, c: 4 })];
    const merged = mergeWith(left, right, sum);
    expect(merged.toObject()).toEqual({ a: 1, b: 5, c: 4 });
    expect([merged.get('d'), left.size, right.size]).toEqual([10, 2, 2]);
  });
});

type Grid = Map<[number, number], number[]>;
const grids: [string, () => Grid][] = [
  ['ValueMap', () => new ValueMap()],
  ['keyBy', () => new DefaultMap<[number, number], number[]>(() => [], { keyBy: fingerprint })],
];

describe.each(grids)('%s', (_, empty) => {
  const grid = (cell = 1) => empty().set([1, 2], [cell]);

  test('reads find a key by content', () => {
    const map = grid();
    expect([dig(map, [1, 2], 0), dig(map, [2, 1], 0), map.size]).toEqual([1, undefined, 1]);
    expect(digEntries(map, each, each)).toEqual([[[[1, 2], 0], 1]]);
  });

  test('a key with no fingerprint is a miss', () => {
    const map: Map<unknown, unknown> = grid();
    const key = new URL('https://example.com');
    expect([dig(map, key), has(map, key)]).toEqual([undefined, false]);
    expect(remove(map, [key])).toBe(map);
  });

  test('writes find a key by content, in a copy that still does', () => {
    const map = grid();
    const next = append(set(map, [[1, 2], 0], 5), [[3, 4]], 6);
    expect([next.get([1, 2]), next.get([3, 4]), next.size]).toEqual([[5], [6], 2]);
    expect(remove(next, [[1, 2]]).has([1, 2])).toBe(false);
    expect(update(map, [each, each], (n) => -n).get([1, 2])).toEqual([-1]);
    expect(set(map, [[1, 2], 0], 1)).toBe(map);
    expect([...map]).toEqual([...grid()]);
  });

  test('in-place writes keep the index right', () => {
    const map = grid();
    setInPlace(map, [[3, 4]], [2]);
    removeInPlace(map, [[1, 2]]);
    expect([map.has([1, 2]), map.get([3, 4]), map.size]).toEqual([false, [2], 1]);
  });

  test('merges match keys by content', () => {
    const left = grid();
    expect([...merge(left, grid(2))]).toEqual([[[1, 2], [2]]]);
    expect(mergeAll([left, grid(2), grid(3)], concat).get([1, 2])).toEqual([1, 2, 3]);
    expect(mergeWith(left, grid(2), () => drop).size).toBe(0);
    expect([...left]).toEqual([...grid()]);
  });
});
