import { DefaultMap, put, set } from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const state = deepFreeze({
  user: { name: 'Ada', home: { city: 'Oslo' } },
  rows: [{ n: 1 }, { n: 2 }],
});

describe('set', () => {
  test('copies the path and shares the rest', () => {
    const next = set(state, ['rows', 1, 'n'], 9);
    expect(next).toStrictEqual({ user: state.user, rows: [{ n: 1 }, { n: 9 }] });
    expect(next.user).toBe(state.user);
    expect(next.rows[0]).toBe(state.rows[0]);
  });

  test('stores the very value that it is given', () => {
    const home = { city: 'Oslo' };
    expect(set(state, ['user', 'home'], home).user.home).toBe(home);
  });

  test('takes a string path', () => {
    expect(set(state, 'rows[-1].n', 9).rows).toEqual([{ n: 1 }, { n: 9 }]);
    expect(set(state, 'rows[*].n', 0).rows).toEqual([{ n: 0 }, { n: 0 }]);
  });

  test('replaces the root at the empty path', () => {
    expect(set({ n: 1 }, [], { n: 2 })).toEqual({ n: 2 });
    expect(put({ n: 1 }, '', 'text')).toBe('text');
  });

  test('returns the input if the value is already there', () => {
    expect(set(state, ['user', 'home', 'city'], 'Oslo')).toBe(state);
    const numbers = { nan: NaN, zero: 0 };
    expect(set(numbers, ['nan'], NaN)).toBe(numbers);
    expect(set(numbers, ['zero'], -0).zero).toBe(-0);
  });

  test('stores a function without calling it', () => {
    const handler = vi.fn();
    expect(put({}, ['on'], handler).on).toBe(handler);
    expect(handler).not.toHaveBeenCalled();
  });

  test('changes one place only, if a part is shared or cyclic', () => {
    const shared = { n: 1 };
    expect(set({ a: shared, b: shared }, ['a', 'n'], 2)).toEqual({ a: { n: 2 }, b: { n: 1 } });
    interface Ring {
      n: number;
      next: Ring;
    }
    const ring = { n: 0 } as Ring;
    ring.next = ring;
    const next = set(ring, ['next', 'n'], 1);
    expect([next.n, next.next.n, ring.n]).toEqual([0, 1, 0]);
    expect(next.next.next).toBe(ring);
  });
});

describe('undefined', () => {
  test('written where nothing is changes nothing and creates no parent', () => {
    const data = { list: [1], map: new Map<string, number>(), none: null };
    expect(put(data, ['a'], undefined)).toBe(data);
    expect(put(data, ['a', 'b', 0], undefined)).toBe(data);
    expect(put(data, ['none', 'b'], undefined)).toBe(data);
    expect(put(data, ['list', 1], undefined)).toBe(data);
    expect(put(data, ['map', 'k'], undefined)).toBe(data);
  });

  test('written over a value keeps the key', () => {
    expect(put({ a: 1 }, ['a'], undefined)).toStrictEqual({ a: undefined });
    expect(put([1, 2], [0], undefined)).toStrictEqual([undefined, 2]);
    expect([...put(new Map([['a', 1]]), ['a'], undefined)]).toEqual([['a', undefined]]);
  });
});

describe('a missing parent', () => {
  test('is an object before a string or symbol, and an array before 0', () => {
    const tag = Symbol('tag');
    expect(put({}, ['ui', 'theme'], 'dark')).toStrictEqual({ ui: { theme: 'dark' } });
    expect(put({}, ['a', tag], 1)).toStrictEqual({ a: { [tag]: 1 } });
    expect(put({}, ['grid', 0, 0, 'n'], 1)).toStrictEqual({ grid: [[{ n: 1 }]] });
    expect(put({}, ['ids', '0'], 1)).toStrictEqual({ ids: { 0: 1 } });
    expect(put({}, 'list.0', 1)).toStrictEqual({ list: [1] });
  });

  test('may be null, or the root', () => {
    expect(put({ a: null }, ['a', 'b'], 1)).toStrictEqual({ a: { b: 1 } });
    expect(put(null, ['a'], 1)).toStrictEqual({ a: 1 });
    expect(put(undefined, [0], 1)).toStrictEqual([1]);
  });

  test.each([1, -1, 0.5, NaN, 900000000, 2 ** 32])('is refused before the number %d', (id) => {
    const path = ['users', id, 'name'];
    const refusal = failure(() => untyped.put({}, path, 'Ada'));
    expect(refusal).toMatchObject({ code: 'ambiguous-parent', path, at: 1 });
  });

  test('is not needed for a number key into an object that exists', () => {
    const users: Record<number, { name: string }> = {};
    expect(set(users, [900000000, 'name'], 'Ada')).toStrictEqual({ 900000000: { name: 'Ada' } });
  });

  test('comes from the factory inside a DefaultMap, which the copy keeps', () => {
    const stats = new DefaultMap((id: string) => ({ id, hits: 0 }));
    const next = set(stats, ['a', 'hits'], 3);
    expect([...next]).toEqual([['a', { id: 'a', hits: 3 }]]);
    expect(next.get('b')).toEqual({ id: 'b', hits: 0 });
    expect(stats.size).toBe(0);
  });

  test('is stored even if the factory already gave it the value', () => {
    const stats = new DefaultMap<string, { hits: number }>(() => ({ hits: 0 }));
    expect([...set(stats, ['a', 'hits'], 0)]).toEqual([['a', { hits: 0 }]]);
  });

  test('is not asked of the factory for the last key', () => {
    const factory = vi.fn(() => 0);
    expect([...set(new DefaultMap<string, number>(factory), ['a'], 1)]).toEqual([['a', 1]]);
    expect(factory).not.toHaveBeenCalled();
  });

  test('leaves the input alone if the factory recurses or shares its value', () => {
    const blank = { n: 0 };
    const chain = new DefaultMap<number, { n: number }>((key, map) =>
      key ? map.get(key - 1) : blank,
    );
    expect(set(chain, [3, 'n'], 1).peek(3)).toEqual({ n: 1 });
    expect([chain.size, blank.n]).toEqual([0, 0]);
  });
});

describe('an array', () => {
  const list = deepFreeze(['a', 'b']);

  test('takes an index from either end, a digit string, or one past the end', () => {
    expect(set(list, [-2], 'x')).toEqual(['x', 'b']);
    expect(set(list, ['1'], 'x')).toEqual(['a', 'x']);
    expect(set(list, [2], 'x')).toEqual(['a', 'b', 'x']);
    expect(put([{ n: 1 }], [1, 'n'], 2)).toEqual([{ n: 1 }, { n: 2 }]);
  });

  test.each([3, '3', -3, -4, -5, 2 ** 32, 2 ** 53])('gets no hole from index %o', (index) => {
    expect(failure(() => untyped.set(list, [index], 'x')).code).toBe('out-of-range');
  });

  test.each(['length', 'push', '01', '-1', '', '__proto__', 0.5, NaN, Infinity, Symbol('s')])(
    'refuses the key %o',
    (key) => {
      expect(failure(() => untyped.put(list, [key], 0)).code).toBe('invalid-key');
    },
  );
});
