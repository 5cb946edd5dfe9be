import { DefaultMap, fingerprint, ValueMap } from 'digwell';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { copyOf } from '../../src/containers/copy.js';
import { defaultHook, type HookedMap } from '../../src/containers/hooks.js';

type Entries = [unknown, unknown][];

/** The methods that newer engines give to every Map. */
interface Upserts {
  getOrInsert(key: unknown, value: unknown): unknown;
  getOrInsertComputed(key: unknown, create: unknown): unknown;
}

const entries: Entries = [
  [[1, 2], 'a'],
  ['b', undefined],
];
const kinds: [string, (entries: Entries) => Map<unknown, unknown>][] = [
  ['DefaultMap', (entries) => new DefaultMap<unknown, unknown>(() => 0, { entries })],
  [
    'keyBy',
    (entries) => new DefaultMap<unknown, unknown>(() => 0, { entries, keyBy: fingerprint }),
  ],
  ['ValueMap', (entries) => new ValueMap(entries)],
];

describe.each(kinds)('%s', (_, create) => {
  test('shows its entries however it is read', () => {
    const map = create(entries);
    const seen: Entries = [];
    map.forEach((value, key) => seen.push([key, value]));
    expect(map).toBeInstanceOf(Map);
    expect(map.size).toBe(2);
    for (const read of [map, seen, new Map(map), structuredClone(map)]) {
      expect([...read]).toEqual(entries);
    }
  });

  test('shows no internals', () => {
    const map = create(entries);
    expect(Reflect.ownKeys(map)).toEqual([]);
    expect(inspect(map)).toMatch(
      /^\w+Map\(2\) (\[Map\] )?\{ \[ 1, 2 \] => 'a', 'b' => undefined \}$/,
    );
  });

  test('is deeply equal by its entries', () => {
    assert.deepStrictEqual(create(entries), create(structuredClone(entries)));
    assert.notDeepStrictEqual(create([[[1], 'a']]), create([[[2], 'a']]));
    expect(create(entries)).toStrictEqual(create(entries));
    expect(create([['x', 0]])).not.toEqual(create([['y', 0]]));
  });

  test('getOrInsert and getOrInsertComputed insert what they are given, once', () => {
    const map = create([['held', undefined]]) as Map<unknown, unknown> & Upserts;
    expect([map.getOrInsert('a', 1), map.getOrInsert('a', 2)]).toEqual([1, 1]);
    expect(map.getOrInsertComputed('b', (key: string) => key + key)).toBe('bb');
    expect(map.getOrInsertComputed('held', () => 3)).toBeUndefined();
    expect([map.delete('a'), map.delete('b'), map.size]).toEqual([true, true, 1]);
    expect(() => map.getOrInsertComputed('held', 3)).toThrow(TypeError);
  });

  test('getOrInsertComputed passes -0 as 0, which is what it stores', () => {
    const map = create([]) as Map<unknown, unknown> & Upserts;
    expect(map.getOrInsertComputed(-0, (key: number) => key)).toBe(0);
  });

  test('is independent of its copy', () => {
    const map = create([['a', 1]]);
    const copy = copyOf(map, 'map').set('b', 2);
    expect([copy.delete('a'), map.has('a'), map.has('b')]).toEqual([true, true, false]);
    expect(copy.constructor).toBe(map.constructor);
  });
});

test('a copy keeps the subclass, its fields, the factory and keyBy', () => {
  class Tally extends DefaultMap<string, unknown> {
    constructor(readonly label: string) {
      super((_, map) => map, { keyBy: (key) => key.toLowerCase() });
    }
  }
  const map = new Tally('words').set('A', 1);
  const copy = copyOf(map, 'map');
  expect(copy).toBeInstanceOf(Tally);
  expect([copy.label, copy.get('a')]).toEqual(['words', 1]);
  expect(copy.get('b')).toBe(copy);
  expect(map.size).toBe(1);
});

test('a copy keeps each entry under the identity it was stored with', () => {
  const map = new ValueMap<number[], string>().set([1], 'a').set([2], 'b');
  for (const key of map.keys()) key[0] = 0;
  const copy = copyOf(map, 'map');
  expect([copy.get([1]), copy.get([2]), copy.size]).toEqual(['a', 'b', 2]);
});

test('only a DefaultMap offers a default, and offering stores nothing', () => {
  const map: HookedMap = new DefaultMap<unknown, unknown>((key) => [key]);
  expect([map[defaultHook]?.('a'), map.size]).toEqual([['a'], 0]);
  expect((new ValueMap() as HookedMap)[defaultHook]).toBeUndefined();
});

test('a factory gets -0 as 0', () => {
  const keys = () => new DefaultMap((key: number) => key);
  expect([keys().get(-0), keys().update(-0, (_, key) => key)]).toEqual([0, 0]);
});
