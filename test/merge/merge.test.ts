import { runInNewContext } from 'node:vm';
import { concat, DefaultMap, merge, mergeAll, mergeWith, sum, ValueMap } from 'digwell';
import { deepmerge } from 'deepmerge-ts';
import { mergeDeepRight } from 'ramda';
import { describe, expect, test, vi } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { events } from '../support/webhooks.js';

describe('faults that users report of other libraries', () => {
  test('a member may change its type', () => {
    expect(merge({ o: { id: 1 } }, { o: { id: 'a' } })).toStrictEqual({ o: { id: 'a' } });
  });

  test('a partial keeps the defaults that it does not name', () => {
    const defaults = { retries: 3, db: { host: 'a', port: 1 } };
    expect(merge(defaults, { retries: undefined, db: { port: 2 } })).toStrictEqual({
      retries: 3,
      db: { host: 'a', port: 2 },
    });
  });

  test('an optional object may be there or not', () => {
    expect(merge({}, { db: { port: 1 } })).toStrictEqual({ db: { port: 1 } });
    expect(merge({ db: { host: 'a' } }, { db: { port: 1 } }).db).toEqual({ host: 'a', port: 1 });
  });

  test('an undefined in the middle does not cut the chain', () => {
    const merged = merge({ k: { p: 1 } }, { k: undefined }, { k: { q: 2 } });
    expect(merged).toStrictEqual({ k: { p: 1, q: 2 } });
  });

  test('an array replaces an object, with no stray key', () => {
    const merged = merge({ v: { k: 1 } }, { v: [7] });
    expect(merged).toStrictEqual({ v: [7] });
    expect(Object.keys(merged.v)).toEqual(['0']);
  });

  class Point {
    x = 1;
  }
  test.each([
    ['a Buffer', () => Buffer.from('ab')],
    ['a Date', () => new Date(5)],
    ['a class instance', () => new Point()],
    ['a Set', () => new Set([1])],
  ])('%s arrives untouched', (_, make) => {
    const value = make();
    for (const old of [undefined, { y: 2 }, make()]) {
      expect(merge({ v: old }, { v: value }).v).toBe(value);
    }
    expect(value).toStrictEqual(make());
    expect(merge({ v: value }, { v: { y: 2 } }).v).toStrictEqual({ y: 2 });
  });

  test('a null from a resolver is stored', () => {
    expect(mergeWith({ a: 1 }, { a: 2 }, () => null)).toStrictEqual({ a: null });
  });
});

describe('values', () => {
  test.each([null, 0, -0, '', false, NaN])('%s on the right wins', (value) => {
    expect(merge({ a: { b: 1 }, c: 0 }, { a: value, c: value })).toEqual({ a: value, c: value });
  });

  test('undefined on the right adds no key, and one on the left keeps its place', () => {
    expect(merge({}, { a: undefined })).toStrictEqual({});
    expect(Object.keys(merge({ a: undefined, b: 1 }, { a: 2 }))).toEqual(['a', 'b']);
  });

  test('keys are in the order of the left, then of the right', () => {
    const merged = merge({ o: { b: 1, a: 1 } }, { o: { c: 2, a: 2, b: 2 } });
    expect(Object.keys(merged.o)).toEqual(['b', 'a', 'c']);
  });

  test('symbol keys merge, and hidden keys do not', () => {
    const key = Symbol('key');
    const right = Object.defineProperty({ [key]: { b: 2 } }, 'hidden', { value: 1 });
    expect(merge({ [key]: { a: 1 } }, right)).toStrictEqual({ [key]: { a: 1, b: 2 } });
    expect(merge({ o: { [key]: 1, a: 1 } }, { o: { a: 2 } }).o).toEqual({ [key]: 1, a: 2 });
  });

  test('__proto__ and constructor are data', () => {
    const parse = (n: string) =>
      JSON.parse(`{"__proto__":{"${n}":1},"constructor":{"prototype":{"${n}":1}}}`) as object;
    for (const merged of [merge(parse('a'), parse('b')), merge({}, parse('a'), parse('b'))]) {
      expect(JSON.stringify(merged)).toBe(
        '{"__proto__":{"a":1,"b":1},"constructor":{"prototype":{"a":1,"b":1}}}',
      );
      expect(Object.getPrototypeOf(merged)).toBe(Object.prototype);
    }
    expect('a' in {} || 'b' in {}).toBe(false);
  });

  test('what another library has put on Object.prototype is not merged', () => {
    const stray = { value: { a: 1 }, enumerable: true, configurable: true, writable: true };
    Object.defineProperty(Object.prototype, 'stray', stray);
    let merged;
    try {
      merged = merge({ o: { stray: 1 }, p: { stray: { b: 1 } } }, { o: {}, p: {} });
    } finally {
      Reflect.deleteProperty(Object.prototype, 'stray');
    }
    expect(merged).toStrictEqual({ o: { stray: 1 }, p: { stray: { b: 1 } } });
  });

  test('objects with no prototype or from another realm merge, and the left keeps its own', () => {
    const bare = Object.assign(Object.create(null) as object, { a: 1 });
    const foreign = runInNewContext('({ b: 2, m: new Map([[1, 1]]) })') as object;
    const merged = merge({ o: bare }, { o: foreign }, { o: { m: new Map([[2, 2]]) } });
    expect(Object.keys(merged.o)).toEqual(['a', 'b', 'm']);
    expect([...merged.o.m.keys()]).toEqual([1, 2]);
    expect(Object.getPrototypeOf(merged.o)).toBe(null);
    expect(Object.getPrototypeOf(merge({ o: bare }, { o: { a: 2 } }).o)).toBe(null);
  });
});

describe('the root', () => {
  test('is new even when nothing changes', () => {
    const input = deepFreeze({ a: { b: 1 } });
    for (const merged of [merge(input, {}), merge(input, input), mergeAll([input])]) {
      expect(merged).not.toBe(input);
      expect(merged.a).toBe(input.a);
    }
  });

  test('may be missing', () => {
    const input = { a: 1 };
    for (const merged of [merge(input, undefined), merge(null, input), merge(input, null)]) {
      expect(merged).toStrictEqual(input);
      expect(merged).not.toBe(input);
    }
    expect(merge(undefined, null)).toStrictEqual({});
    expect(mergeAll([])).toStrictEqual({});
  });

  test('may be an array or a Set', () => {
    const right = [2];
    expect(merge([1], right)).toStrictEqual([2]);
    expect(merge([1], right)).not.toBe(right);
    expect(mergeWith(new Set([1]), new Set([2]), concat)).toStrictEqual(new Set([1, 2]));
  });
});

describe('Maps', () => {
  test('merge with Maps, by any key', () => {
    const key = {};
    const left = { m: new Map<unknown, object>([[key, { a: 1 }]]) };
    const right = { m: new Map<unknown, object | undefined>([[key, { b: 2 }]]).set(1, undefined) };
    expect([...merge(left, right).m]).toEqual([[key, { a: 1, b: 2 }]]);
    expect(left.m.get(key)).toEqual({ a: 1 });
  });

  test('conflict with objects', () => {
    const map = new Map([['a', 1]]);
    expect(merge({ v: { b: 1 } }, { v: map }).v).toBe(map);
    expect(merge({ v: map }, { v: { b: 1 } }).v).toStrictEqual({ b: 1 });
  });

  test('keep the subclass of the left', () => {
    class Registry extends Map<string, number> {}
    expect(merge(new Registry(), new Map([['a', 1]]))).toBeInstanceOf(Registry);
  });

  test('keep a factory and never run it', () => {
    const factory = vi.fn(() => 100);
    const left = new DefaultMap<string, number>(factory, { entries: [['a', 1]] });
    const right = new DefaultMap<string, number>(factory).set('a', 2).set('b', 3);
    const merged = mergeWith(left, right, sum);
    expect(merged.toObject()).toEqual({ a: 3, b: 3 });
    expect(factory).not.toHaveBeenCalled();
    expect(merged.get('c')).toBe(100);
    expect([...left]).toEqual([['a', 1]]);
  });

  test('keep keys by content', () => {
    const hit = () => new ValueMap([[[1, 2], 1]]);
    expect(mergeAll([hit(), hit(), hit()], sum).get([1, 2])).toBe(3);
  });
});

describe("on GitHub's webhook payloads", () => {
  const pairs = events.flatMap(({ examples }) =>
    examples.slice(1).map((right, index) => [examples[index] ?? {}, right] as const),
  );

  test("merge agrees with Ramda's mergeDeepRight", () => {
    expect(pairs.length).toBeGreaterThan(200);
    for (const [left, right] of pairs) {
      const expected = JSON.stringify(mergeDeepRight(left, right));
      expect(JSON.stringify(merge(left, right))).toBe(expected);
      expect(JSON.stringify(mergeAll([left, right]))).toBe(expected);
    }
  });

  test('concat agrees with deepmerge-ts', () => {
    for (const [left, right] of pairs) {
      expect(mergeWith(left, right, concat)).toStrictEqual(deepmerge(left, right));
    }
  });
});
