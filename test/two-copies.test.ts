// An application and one of its dependencies may each load a digwell of their own.
import * as ours from 'digwell';
import { expect, test, vi } from 'vitest';
import { stepKey } from '../src/merge/merging.js';

vi.resetModules();
const theirs = await import('digwell');

test('there are two', () => {
  expect(theirs.DefaultMap).not.toBe(ours.DefaultMap);
});

test('errors', () => {
  const details = { code: 'cycle', path: [], at: 0 } as const;
  const errors = [
    new theirs.PathError('', details),
    new theirs.MergeError('', details),
    Object.assign(new TypeError(), { name: 'PathError' }),
    { name: 'PathError', ...details },
    null,
  ];
  class Special extends ours.PathError {}
  expect(errors.filter((error) => error instanceof ours.PathError)).toEqual([errors[0]]);
  expect(errors.filter((error) => error instanceof ours.MergeError)).toEqual([errors[1]]);
  expect(new theirs.PatchError('', { ...details, index: 0 })).toBeInstanceOf(ours.PatchError);
  expect(errors.filter((error) => error instanceof ours.PatchError)).toEqual([]);
  expect(errors.filter((error) => error instanceof Special)).toEqual([]);
  expect(new Special('', details)).toBeInstanceOf(Special);
});

test('selectors and drop', () => {
  const data = { a: { n: 1 }, b: { n: 2 } };
  expect(ours.digAll(data, theirs.each, 'n')).toEqual([1, 2]);
  expect(ours.digAll(data, theirs.deep, 'n')).toEqual([1, 2]);
  expect(ours.remove(data, [theirs.oneOf('a')])).toEqual({ b: { n: 2 } });
  expect(ours.mergeWith(data, data, { [theirs.each]: () => theirs.drop })).toEqual({});
});

test('ready resolvers, with a [deep] rule that reaches into matchBy', () => {
  const side = { tags: ['a'], ids: [1], items: [{ id: 1, n: 1 }] };
  const merged = ours.mergeWith(side, side, {
    tags: theirs.concat,
    ids: theirs.union,
    items: theirs.matchBy('id'),
    [ours.deep]: theirs.sum,
  });
  expect(merged).toEqual({ tags: ['a', 'a'], ids: [1], items: [{ id: 1, n: 2 }] });
  expect(() => ours.mergeWith({ a: { b: 1 } }, { a: { b: 2 } }, theirs.rejectConflicts)).toThrow(
    expect.objectContaining({ name: 'MergeError', code: 'conflict', path: ['a', 'b'] }),
  );
});

test('mergeAll stays linear: each key is read once', () => {
  let reads = 0;
  const list = Array.from({ length: 100 }, (_, id) => ({
    items: [
      {
        get id() {
          reads++;
          return id;
        },
      },
    ],
  }));
  expect(ours.mergeAll(list, { items: theirs.matchBy('id') }).items).toHaveLength(100);
  expect(reads).toBe(100);
});

test('a ready resolver of a version with another protocol is called like any resolver', () => {
  const resolver = theirs.matchBy('id', theirs.sum);
  Reflect.deleteProperty(resolver, stepKey);
  const side = { items: [{ id: 1, n: 1 }] };
  expect(ours.mergeAll([side, side, side], { items: resolver })).toEqual({
    items: [{ id: 1, n: 3 }],
  });
});

test('maps keep their factory and keying, and their input', () => {
  const counts = new theirs.DefaultMap<string, number>(() => 10);
  const next = ours.update(counts, ['a'], (n) => n + 1);
  expect([next.get('a'), next.get('b'), ours.dig(counts, 'a'), counts.size]).toEqual([
    11,
    10,
    undefined,
    0,
  ]);
  const tiles = new theirs.ValueMap([[[1], 1]]);
  expect(ours.mergeWith(tiles, new ours.ValueMap(tiles), ours.sum).get([1])).toBe(2);
  expect([ours.fingerprint(tiles), tiles.get([1])]).toEqual(['Map{[1]:1}', 1]);
});

test('fingerprint, as keyBy, still makes the map keep a deep copy of the key', () => {
  const key = { at: [1] };
  const map = new ours.DefaultMap<typeof key, number>(() => 0, { keyBy: theirs.fingerprint });
  map.get(key);
  key.at[0] = 2;
  expect([...map.keys()]).toEqual([{ at: [1] }]);
});

test('the names that copies know each other by never change', () => {
  const symbols = [ours.each, ours.deep, ours.drop].map((symbol) => Symbol.keyFor(symbol));
  expect(symbols).toEqual(['digwell.each', 'digwell.deep', 'digwell.drop']);
  expect(Object.keys(ours.oneOf())).toEqual(['digwell.oneOf']);
  expect(Object.keys(ours.fingerprint)).toEqual(['digwell.keep']);
  for (const hook of ['copy', 'default', 'observe', 'put']) {
    expect(`digwell.${hook}` in ours.DefaultMap.prototype).toBe(true);
  }
});
