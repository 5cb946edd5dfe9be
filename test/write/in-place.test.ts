import {
  appendInPlace,
  DefaultMap,
  each,
  prependInPlace,
  removeInPlace,
  setInPlace,
  updateInPlace,
} from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

describe('a write in place', () => {
  test('returns the same object and keeps every container on the way', () => {
    const tags = ['b'];
    const user: { name: string; age: number; nick?: string; tags: string[] } = {
      name: 'Ada',
      age: 1,
      nick: 'A',
      tags,
    };
    const data = { user };
    const results = [
      setInPlace(data, ['user', 'name'], 'Bo'),
      updateInPlace(data, 'user.age', (age) => age + 1),
      removeInPlace(data, ['user', 'nick']),
      appendInPlace(data, ['user', 'tags'], 'c', 'd'),
      prependInPlace(data, 'user.tags', 'z', 'a'),
      removeInPlace(data, ['user', 'tags', 0]),
    ];
    for (const result of results) expect(result).toBe(data);
    expect(user).toStrictEqual({ name: 'Bo', age: 2, tags: ['a', 'b', 'c', 'd'] });
    expect(data.user).toBe(user);
    expect(user.tags).toBe(tags);
  });

  test('changes Maps and Sets, and keeps their order', () => {
    const data = {
      map: new Map([
        ['a', 1],
        ['b', 2],
      ]),
      set: new Set([1, 2, 3]),
    };
    setInPlace(data, ['map', 'a'], 5);
    updateInPlace(data, ['set', (n) => n < 3], (n) => n * 10);
    appendInPlace(data, ['set'], 4);
    removeInPlace(data, ['set', 20]);
    expect([...data.map]).toEqual([
      ['a', 5],
      ['b', 2],
    ]);
    expect([...data.set]).toEqual([10, 3, 4]);
  });

  test('creates missing parents, by the factory in a DefaultMap', () => {
    const data: { a?: { list?: number[] } } = {};
    expect(appendInPlace(data, ['a', 'list'], 1)).toEqual({ a: { list: [1] } });
    const groups = new DefaultMap((id: string) => ({ id, list: [0] }));
    appendInPlace(groups, ['a', 'list'], 1);
    expect([...groups]).toEqual([['a', { id: 'a', list: [0, 1] }]]);
  });

  test('changes a container that it reaches twice once', () => {
    const list = [1, 2, 3];
    const data = [list, list];
    updateInPlace(data, [each, 0], (n) => n + 10);
    appendInPlace(data, [each], 4);
    prependInPlace(data, [each], 0);
    removeInPlace(data, [each, -2]);
    expect(list).toEqual([0, 11, 2, 4]);
  });

  test('keeps the changes from each way to a container', () => {
    const row = [1, 1];
    updateInPlace([row, row], [each, each], (n, [line, column]) => (line === column ? 0 : n));
    expect(row).toEqual([0, 0]);
  });

  test('needs only the changed container to be writable', () => {
    const data = Object.freeze({ inner: Object.seal({ n: 1 }) });
    expect(setInPlace(data, ['inner', 'n'], 2).inner.n).toBe(2);
    expect(untyped.setInPlace(data, ['inner'], data.inner)).toBe(data);
  });

  test('runs no constructor of an array subclass', () => {
    class Row extends Array<number> {
      constructor(cells: number[]) {
        super(...cells);
      }
    }
    const row = new Row([1, 2, 3]);
    expect([...prependInPlace(removeInPlace(row, [1]), [], 0)]).toEqual([0, 1, 3]);
  });

  test('cannot replace the root', () => {
    expect(failure(() => untyped.setInPlace({}, [], 1)).code).toBe('invalid-path');
    expect(failure(() => untyped.setInPlace(null, ['a'], 1)).code).toBe('invalid-path');
    expect(appendInPlace([1], [], 2)).toEqual([1, 2]);
  });
});

describe('a write in place that fails at a later match changes nothing', () => {
  const boom = new Error('boom');
  const explode = () => {
    throw boom;
  };
  const stubborn = <Target extends object>(target: Target) =>
    new Proxy(target, { set: explode, defineProperty: explode, deleteProperty: explode });

  test('on a leaf parent', () => {
    const data = [{ a: { n: 1 } }, {}, { a: 5 }];
    expect(failure(() => untyped.setInPlace(data, [each, 'a', 'n'], 2)).code).toBe('not-container');
    expect(data).toStrictEqual([{ a: { n: 1 } }, {}, { a: 5 }]);
  });

  test('on a value that is no list, or an index out of range', () => {
    const data = [[1, 2], new Set([1]), []];
    expect(failure(() => untyped.prependInPlace(data, [each], 0)).code).toBe('not-list');
    expect(failure(() => untyped.setInPlace(data, [each, 1], 0)).code).toBe('out-of-range');
    expect(data).toStrictEqual([[1, 2], new Set([1]), []]);
  });

  test('on an updater or predicate that throws', () => {
    const data = [[1], [2], [3]];
    expect(() => updateInPlace(data, [each, 0], (n) => (n < 3 ? 0 : explode()))).toThrow(boom);
    expect(() => removeInPlace(data, [each, (n) => n < 3 || explode()])).toThrow(boom);
    expect(data).toEqual([[1], [2], [3]]);
  });

  test.each([
    ['setInPlace', ['n'], Object.freeze({ n: 1 })],
    ['setInPlace', ['fresh'], Object.preventExtensions({ n: 1 })],
    ['setInPlace', ['n'], Object.defineProperty({}, 'n', { get: () => 1 })],
    ['removeInPlace', ['n'], Object.seal({ n: 1 })],
    ['removeInPlace', ['list', 0], { list: Object.seal([1, 2]) }],
    ['appendInPlace', ['list'], { list: Object.freeze([]) }],
    ['prependInPlace', ['list'], { list: Object.preventExtensions([1]) }],
    ['prependInPlace', ['list'], { list: Object.defineProperty([1], 0, { writable: false }) }],
  ] as const)('on a locked container: %s at %j', (name, keys, locked) => {
    const data = [{ n: 1, list: [1] }, locked];
    const before = JSON.stringify(data);
    expect(failure(() => untyped[name](data, [each, ...keys], 2)).code).toBe('read-only');
    expect(JSON.stringify(data)).toBe(before);
  });

  test('on a setter that throws', () => {
    class Gauge {
      #level = 1;
      constructor(readonly max: number) {}
      get level() {
        return this.#level;
      }
      set level(level) {
        this.#level = level > this.max ? explode() : level;
      }
    }
    const plain: { level?: number } = {};
    const data = [plain, new Gauge(9), { level: 1 }, new Gauge(3)];
    expect(() => setInPlace(data, [each, 'level'], 5)).toThrow(boom);
    expect(data.map((one) => one.level)).toEqual([undefined, 1, 1, 1]);
    expect(plain).toStrictEqual({});
  });

  test.each([
    ['appendInPlace', [], 7],
    ['prependInPlace', [], 7],
    ['setInPlace', [each], 7],
    ['removeInPlace', [0], undefined],
  ] as const)('on a proxy that throws: %s', (name, keys, value) => {
    const data = [[1, 2], stubborn([1, 2])];
    expect(() => untyped[name](data, [each, ...keys], value)).toThrow(boom);
    expect(data[0]).toStrictEqual([1, 2]);
  });

  test('on a setter in the same container, which is not run again', () => {
    const setter = vi.fn(explode);
    const data = Object.defineProperty({ a: 1 }, 'b', {
      get: () => 1,
      set: setter,
      enumerable: true,
    });
    expect(() => setInPlace(data, [each], 2)).toThrow(boom);
    expect(data.a).toBe(1);
    expect(setter).toHaveBeenCalledOnce();
  });

  test('not even a replaced member of a Set', () => {
    const members = new Set([1, 2]);
    expect(() => untyped.updateInPlace([members, stubborn([1])], [each, each], String)).toThrow(
      boom,
    );
    expect([...members]).toEqual([1, 2]);
  });

  test('not even state that two setters share', () => {
    let level = 1;
    const view = () =>
      Object.defineProperty({}, 'level', {
        get: () => level,
        set: (next: number) => {
          level = next;
        },
      });
    const data = [view(), view(), stubborn({})];
    expect(() => untyped.setInPlace(data, [each, 'level'], 5)).toThrow(boom);
    expect(level).toBe(1);
  });

  test('not even the order of keys', () => {
    const object = { a: 1, b: 2 };
    const [map, set] = [new Map(Object.entries(object)), new Set(['a', 'b'])];
    const data = [object, map, set, stubborn({ a: 1 })];
    expect(() => untyped.removeInPlace(data, [each, 'a'])).toThrow(boom);
    expect([Object.keys(object), [...map.keys()], [...set]].map(String)).toEqual([
      'a,b',
      'a,b',
      'a,b',
    ]);
  });

  test('not even a getter or a hidden key that was removed', () => {
    const make = () => ({
      lazy: Object.defineProperty({}, 'a', { get: Date.now, enumerable: true, configurable: true }),
      hidden: Object.defineProperty({}, 'a', { value: 1, configurable: true }),
    });
    const data = { ...make(), last: stubborn({ a: 1 }) };
    expect(() => untyped.removeInPlace(data, [each, 'a'])).toThrow(boom);
    for (const name of ['lazy', 'hidden'] as const) {
      expect(Object.getOwnPropertyDescriptors(data[name])).toEqual(
        Object.getOwnPropertyDescriptors(make()[name]),
      );
    }
  });

  test('not even what a factory stored on the way', () => {
    const sums = new DefaultMap<number, number>((n, map) => (n ? n + map.get(n - 1) : 0));
    sums.get(1);
    expect(() => updateInPlace(sums, [5], explode)).toThrow(boom);
    expect([...sums.keys()]).toEqual([0, 1]);
  });
});
