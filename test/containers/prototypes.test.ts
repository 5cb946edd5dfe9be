import { deep, dig, each, mergeWith, oneOf, put, set, setInPlace } from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { untyped } from '../support/untyped.js';

describe.each(['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty'])(
  'the key %s',
  (key) => {
    const parsed = (inner: string) =>
      JSON.parse(`{"${key}":${inner}}`) as Record<string, { n: number }>;

    test('is absent unless it is an own key', () => {
      expect(untyped.dig({}, key)).toBeUndefined();
      expect(untyped.digAll({}, oneOf(key))).toEqual([]);
      expect(dig(parsed('{"n":1}'), key, 'n')).toBe(1);
    });

    test.each(['put', 'setInPlace'] as const)('is stored by %s as JSON.parse would', (name) => {
      for (const path of [[key, 'n'], `${key}.n`]) {
        const next = untyped[name]({}, path, 1);
        expect(Object.getOwnPropertyDescriptors(next)[key]).toEqual(
          Object.getOwnPropertyDescriptor(parsed('{"n":1}'), key),
        );
        expect(Object.getPrototypeOf(next)).toBe(Object.prototype);
      }
      expect('n' in {} || 'n' in Object).toBe(false);
    });

    test('survives a copy, and can be changed and removed', () => {
      const data = parsed('{"n":1}');
      expect(JSON.stringify(set(data, ['b', 'n'], 2))).toBe(`{"${key}":{"n":1},"b":{"n":2}}`);
      expect(JSON.stringify(set(data, [each, 'n'], 2))).toBe(`{"${key}":{"n":2}}`);
      expect(JSON.stringify(untyped.remove(data, [key]))).toBe('{}');
    });
  },
);

test('constructor is ordinary data, whatever it holds', () => {
  expect(put({ car: {} }, ['car', 'constructor'], 'Lotus').car.constructor).toBe('Lotus');
  for (const constructor of [Map, Array, Date, Object, null]) {
    expect(set({ constructor, n: 1 }, ['n'], 2).n).toBe(2);
  }
});

test('constructor.prototype of an instance leads to no class', () => {
  class Car {
    wheels = 4;
  }
  const car = untyped.setInPlace(new Car(), 'constructor.prototype.n', 1);
  expect(JSON.stringify(car)).toBe('{"wheels":4,"constructor":{"prototype":{"n":1}}}');
  expect('n' in new Car()).toBe(false);
});

test('a write in place does not change a value that a prototype holds', () => {
  const defaults = { options: { n: 1, list: [1] } };
  const heir = Object.create(defaults) as typeof defaults;
  setInPlace(heir, ['options', 'n'], 2);
  untyped.appendInPlace(Object.create(defaults), ['options', 'list'], 2);
  expect([heir.options.n, defaults]).toEqual([2, { options: { n: 1, list: [1] } }]);
});

describe('a polluted Object.prototype', () => {
  /** Assertions wait until the prototype is clean again, since the test runner needs it so. */
  function polluted<Result>(key: string, property: PropertyDescriptor, run: () => Result) {
    Object.defineProperty(Object.prototype, key, { ...property, configurable: true });
    try {
      return run();
    } finally {
      Reflect.deleteProperty(Object.prototype, key);
    }
  }
  class Point {
    x = 1;
  }

  test('is not read', () => {
    const found = polluted('admin', { value: { on: true }, enumerable: true }, () => [
      untyped.digAll([{}, new Point(), [], new Map()], each, 'admin'),
      untyped.digAll({}, each),
      untyped.digAll({}, deep, 'on'),
    ]);
    expect(found).toEqual([[], [], []]);
  });

  test('does not show through a hole in an array', () => {
    const found = polluted('7', { value: 'polluted', writable: true }, () => [
      dig(new Array<string>(8), 7),
      dig(new Array<string>(8), each),
      dig(['a'], 7),
    ]);
    expect(found).toEqual([undefined, undefined, undefined]);
  });

  test('is not written through', () => {
    const value = { on: true };
    const results = polluted('admin', { value }, () => [
      untyped.put({}, ['admin', 'n'], 1),
      untyped.setInPlace({}, ['admin', 'n'], 1),
    ]);
    expect(results).toEqual([{ admin: { n: 1 } }, { admin: { n: 1 } }]);
    expect(value).toEqual({ on: true });
  });

  test('has no setter run', () => {
    const setter = vi.fn();
    const results = polluted('admin', { set: setter }, () => [
      untyped.put({}, ['admin'], 1),
      untyped.set({ admin: 1, n: 0 }, ['n'], 1),
      untyped.setInPlace(new Point(), ['admin'], 1),
    ]);
    expect(results).toEqual([{ admin: 1 }, { admin: 1, n: 1 }, { x: 1, admin: 1 }]);
    expect(setter).not.toHaveBeenCalled();
  });

  test.each(['get', 'set', 'value', 'writable', 'keys', 'below'])(
    'does not upset a write by having the key %s',
    (key) => {
      const results = polluted(key, { value: 'polluted', writable: true }, () => [
        untyped.set(new Point(), ['x'], 2),
        untyped.put({}, ['toString'], 2),
        untyped.setInPlace([{ x: 1 }], [each, 'x'], 2),
      ]);
      expect(JSON.stringify(results)).toBe('[{"x":2},{"toString":2},[{"x":2}]]');
    },
  );

  test.each(['parent', 'below', 'made'])('does not upset a merge by having the key %s', (key) => {
    const result = polluted(key, { value: 'polluted', writable: true }, () =>
      mergeWith({ a: { b: 1 } }, { a: { b: 2 } }, (_left, _right, path) => path),
    );
    expect(result).toEqual({ a: { b: ['a', 'b'] } });
  });
});
