import { concat, deep, drop, each, keepLeft, keepRight, mergeWith, sum, union } from 'digwell';
import { describe, expect, test } from 'vitest';

describe('a resolver', () => {
  test('is called at every conflict, equal or not, with a path of its own', () => {
    const calls: unknown[][] = [];
    const same = { n: 1 };
    const left = { same, a: { b: [1] }, m: new Map([[7, 'x']]), mixed: {}, onlyLeft: 1, gap: 1 };
    const right = { same, a: { b: [2] }, m: new Map([[7, 'y']]), mixed: null, gap: undefined };
    mergeWith(left, right, (...parameters) => calls.push(parameters));
    expect(calls).toEqual([
      [1, 1, ['same', 'n']],
      [[1], [2], ['a', 'b']],
      ['x', 'y', ['m', 7]],
      [{}, null, ['mixed']],
    ]);
  });

  test('may store undefined', () => {
    expect(mergeWith({ a: 1 }, { a: 2 }, () => undefined)).toStrictEqual({ a: undefined });
  });

  test('may drop a key of an object or a Map', () => {
    const left = { a: 1, b: 1, m: new Map([['k', 1]]) };
    const merged = mergeWith(left, { a: 2, m: new Map([['k', 2]]) }, () => drop);
    expect(merged).toStrictEqual({ b: 1, m: new Map() });
    expect(left.m.size).toBe(1);
    expect(mergeWith([1], [2], () => drop)).toStrictEqual({});
  });

  test('passes on what it throws', () => {
    const fail = () => {
      throw new RangeError('no');
    };
    expect(() => mergeWith({ a: 1 }, { a: 2 }, fail)).toThrow(RangeError);
  });
});

describe('a tree of rules', () => {
  const left = { tags: ['a'], quota: { cpu: 1, ram: 2 }, db: { host: 'a', port: 1 } };
  const right = { tags: ['a', 'b'], quota: { cpu: 10, ram: 20 }, db: { port: 2 } };

  test('applies each rule at its place alone', () => {
    expect(mergeWith(left, right, { tags: union, quota: { cpu: sum } })).toStrictEqual({
      tags: ['a', 'b'],
      quota: { cpu: 11, ram: 20 },
      db: { host: 'a', port: 2 },
    });
  });

  test('gives a resolver the two whole values', () => {
    const merged = mergeWith(left, right, { db: (a, b, path) => ({ a, b, path }) });
    expect(merged.db).toEqual({ a: left.db, b: right.db, path: ['db'] });
    expect(mergeWith(left, right, { db: keepRight }).db).toBe(right.db);
  });

  test('asks no resolver about a value that one side lacks', () => {
    expect(mergeWith(left, right, { db: { host: () => drop } }).db.host).toBe('a');
  });

  test('prefers a name to each, and each to deep', () => {
    const data = { a: 1, b: 1, o: { c: 1 } };
    const merged = mergeWith(
      { in: data, out: 1 },
      { in: data, out: 1 },
      {
        in: { a: () => 'name', o: {}, [each]: () => 'each' },
        [deep]: () => 'deep',
      },
    );
    expect(merged).toEqual({ in: { a: 'name', b: 'each', o: { c: 'deep' } }, out: 'deep' });
  });

  test('uses the nearest deep, at its own place too', () => {
    const rules = { [deep]: keepLeft, quota: { [deep]: sum }, tags: { [deep]: concat } };
    expect(mergeWith(left, right, rules)).toStrictEqual({
      tags: ['a', 'a', 'b'],
      quota: { cpu: 11, ram: 22 },
      db: left.db,
    });
  });

  test('takes an undefined rule as none', () => {
    const merged = mergeWith(left, right, { quota: { cpu: undefined, [each]: sum } });
    expect(merged.quota).toEqual({ cpu: 11, ram: 22 });
  });

  test('names the keys of a Map, but never by turning an object into text', () => {
    const key = { toString: () => 'a' };
    const map = new Map<string | object, number>().set('a', 1).set(key, 1);
    expect([...mergeWith(map, map, { a: sum, [each]: () => 9 }).values()]).toEqual([2, 9]);
  });

  test('finds no rule on Object.prototype', () => {
    const data = { constructor: 1, toString: 1, n: 1 };
    expect(mergeWith(data, data, { n: sum })).toEqual({ constructor: 1, toString: 1, n: 2 });
  });

  test('may hold itself', () => {
    interface Link {
      n: number;
      next?: Link;
    }
    interface LinkRules {
      n: typeof sum;
      next?: LinkRules;
    }
    const rules: LinkRules = { n: sum };
    rules.next = rules;
    const link: Link = { n: 1, next: { n: 2 } };
    expect(mergeWith(link, link, rules)).toEqual({ n: 2, next: { n: 4 } });
  });
});
