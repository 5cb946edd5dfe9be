import {
  appendInPlace,
  DefaultMap,
  dig,
  fingerprint,
  merge,
  removeInPlace,
  set,
  setInPlace,
  update,
  updateInPlace,
  ValueMap,
} from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { reactive, readonly, shallowReactive, watchSyncEffect } from 'vue';

/** Every value that an effect has read. */
function watched<Value>(read: () => Value): Value[] {
  const values: Value[] = [];
  watchSyncEffect(() => values.push(read()));
  return values;
}

const observe = <Target extends object>(target: Target) => reactive(target) as Target;

describe.each([
  ['reactive', observe],
  ['shallowReactive', shallowReactive],
])('a DefaultMap in %s', (_, wrap: typeof observe) => {
  const counts = (factory = () => 10) => wrap(new DefaultMap<string, number>(factory));

  test('update runs the factory once, and triggers once', () => {
    const factory = vi.fn(() => 10);
    const map = counts(factory);
    const [values, keys] = [watched(() => map.peek('a')), watched(() => [...map.keys()].join())];
    expect([map.update('a', (n) => n + 1), map.update('a', (n) => n + 1)]).toEqual([11, 12]);
    expect([values, keys]).toEqual([
      [undefined, 11, 12],
      ['', 'a'],
    ]);
    expect(factory).toHaveBeenCalledOnce();
  });

  test('update stores nothing if its callback throws', () => {
    const map = counts();
    expect(() =>
      map.update('a', () => {
        throw new Error('No');
      }),
    ).toThrow('No');
    expect(map.size).toBe(0);
  });

  test('writes in place trigger, and only update runs the factory', () => {
    const factory = vi.fn(() => 10);
    const map = counts(factory);
    const seen = watched(() => JSON.stringify(map));
    setInPlace(map, ['a'], 1);
    updateInPlace(map, ['b'], (n) => n + 1);
    removeInPlace(map, ['a']);
    removeInPlace(map, ['c']);
    expect(seen).toEqual(['{}', '{"a":1}', '{"a":1,"b":11}', '{"b":11}']);
    expect(factory).toHaveBeenCalledOnce();
  });

  test('a copy is tracked, and keeps the factory', () => {
    const map = counts();
    const copies = watched(() => update(map, ['a'], (n) => n + 1));
    map.update('b', (n) => n);
    expect(copies.map((copy) => copy.toObject())).toEqual([{ a: 11 }, { a: 11, b: 10 }]);
    expect(merge(map, new Map([['c', 1]])).get('d')).toBe(10);
    expect(map.toObject()).toEqual({ b: 10 });
  });
});

test('what update and peek give is observed in turn', () => {
  const state = observe({ lists: new DefaultMap<string, number[]>(() => []) });
  const seen = watched(() => state.lists.peek('a')?.join());
  state.lists.update('a', (list) => list).push(1);
  state.lists.peek('a')?.push(2);
  appendInPlace(state, ['lists', 'a'], 3);
  expect(seen).toEqual([undefined, '', '1', '1,2', '1,2,3']);
});

test('a factory may recurse, and a read-only view may peek', () => {
  const steps = observe(new DefaultMap<number, number>((n, self) => (n ? self.get(n - 1) + 1 : 0)));
  expect(steps.update(3, (n) => n)).toBe(3);
  const view = readonly(steps) as unknown as typeof steps;
  expect([view.peek(2), view.peek(4), steps.size]).toEqual([2, undefined, 4]);
});

test("Vue's own get cannot reach the factory", () => {
  expect(observe(new DefaultMap<string, number>(() => 1)).get('a')).toBeUndefined();
});

describe.each<[string, () => Map<number[], number>]>([
  ['ValueMap', () => new ValueMap()],
  ['keyBy', () => new DefaultMap<number[], number>(() => 0, { keyBy: fingerprint })],
])('%s', (_, create) => {
  test('a read hears of a write through an equal key', () => {
    const state = observe({ tiles: create() });
    const seen = watched(() => dig(state, 'tiles', [1, 2]));
    setInPlace(state, ['tiles', [1, 2]], 1);
    state.tiles.set([1, 2], 2);
    removeInPlace(state, ['tiles', [1, 2]]);
    expect(seen).toEqual([undefined, 1, 2, undefined]);
  });

  test('a copy still finds keys by content', () => {
    const tiles = observe(create().set([1], 1));
    const copy = set(tiles, [[2]], 2);
    expect([copy.get([1]), copy.get([2]), tiles.size]).toEqual([1, 2, 1]);
  });

  test('getOrInsert triggers', () => {
    const tiles = observe(create()) as Map<number[], number> & {
      getOrInsert(key: number[], value: number): number;
    };
    const sizes = watched(() => tiles.size);
    expect([tiles.getOrInsert([1], 5), tiles.getOrInsert([1], 6), sizes]).toEqual([5, 5, [0, 1]]);
  });
});
