import { DefaultMap, dig, digAll, digEntries, digOrThrow, each, get, has } from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const order = {
  id: 7,
  note: null,
  items: [
    { sku: 'pen', price: 5 },
    { sku: 'ink', price: 8 },
  ],
};

describe('dig', () => {
  test('follows keys and gives the value itself', () => {
    expect(dig(order, 'items', 0, 'sku')).toBe('pen');
    expect(dig(order, 'items', 1)).toBe(order.items[1]);
  });

  test('gives the data for the empty path', () => {
    expect(dig(order)).toBe(order);
    expect(dig(0)).toBe(0);
    expect(dig(null)).toBe(null);
  });

  test('never splits a key', () => {
    const data = { 'a.b': 1, a: { b: 2 }, 'a[0]': 3, '': 4, '*': 5 };
    expect([dig(data, 'a.b'), dig(data, 'a[0]'), dig(data, ''), dig(data, '*')]).toEqual([
      1, 3, 4, 5,
    ]);
  });

  test('reads number and symbol keys of an object', () => {
    const tag = Symbol('tag');
    expect(dig({ 4: 'a' }, 4)).toBe('a');
    expect(dig({ [-1]: 'minus', 0: 'zero', length: 1 }, -1)).toBe('minus');
    expect(dig({ [tag]: { n: 1 } }, tag, 'n')).toBe(1);
  });

  test('gives undefined below a missing or null parent', () => {
    const users: { home?: { city: string } | null }[] = [{}, { home: null }];
    expect(dig(users, 0, 'home', 'city')).toBeUndefined();
    expect(dig(users, 1, 'home', 'city')).toBeUndefined();
    expect(dig(users, 2, 'home', 'city')).toBeUndefined();
  });

  test('reads a key that only some members of a union have', () => {
    const orders: ({ pay: { iban: string } } | { pay: { pan: number } })[] = [
      { pay: { iban: 'DE1' } },
      { pay: { pan: 4 } },
    ];
    expect(orders.map((one) => dig(one, 'pay', 'iban'))).toEqual(['DE1', undefined]);
  });

  test.each([0, '', false, null, NaN, 0n])('gives %o as a leaf, and nothing through it', (leaf) => {
    expect(dig({ leaf }, 'leaf')).toBe(leaf);
    for (const key of ['x', 'length', 0, 'toString']) {
      expect(untyped.dig({ leaf }, 'leaf', key)).toBeUndefined();
    }
  });

  test('takes a path known only at run time', () => {
    expect(dig(order, ...'items/1/price'.split('/'))).toBe(8);
  });

  test('runs a getter once', () => {
    const read = vi.fn(() => ({ n: 1 }));
    const data = {
      get lazy() {
        return read();
      },
    };
    expect(dig(data, 'lazy', 'n')).toBe(1);
    expect(read).toHaveBeenCalledOnce();
  });

  test.each([[undefined], [null], [true], [{}], [['a']], [1n]])(
    'does not turn the key %o into a string',
    (key) => {
      const data = { undefined: 1, null: 1, true: 1, '[object Object]': 1, a: 1, 1: 1 };
      expect(untyped.dig(data, key)).toBeUndefined();
    },
  );
});

describe('has', () => {
  test('counts null and other falsy values as present', () => {
    const data = { a: null, b: 0, c: '', d: false };
    expect([has(data, 'a'), has(data, 'b'), has(data, 'c'), has(data, 'd')]).not.toContain(false);
  });

  test('counts undefined as absent, even under a key', () => {
    expect(has({ a: undefined }, 'a')).toBe(false);
    expect(has([undefined], 0)).toBe(false);
    expect(has(new Map([['a', undefined]]), 'a')).toBe(false);
    expect(has(undefined)).toBe(false);
  });

  test('guards a read', () => {
    const configs: { db?: { port: number } | null }[] = [{ db: { port: 1 } }, { db: null }, {}];
    const ports = configs.map((config) => (has(config, 'db', 'port') ? config.db.port : 'none'));
    expect(ports).toEqual([1, 'none', 'none']);
  });

  test('says whether a selector has a match', () => {
    expect(has(order, 'items', (item) => item.price > 7)).toBe(true);
    expect(has(order, 'items', (item) => item.price > 8)).toBe(false);
  });
});

describe('digOrThrow', () => {
  test('gives what is present, null too', () => {
    expect(digOrThrow(order, 'items', -1, 'price')).toBe(8);
    expect(digOrThrow(order, 'note')).toBe(null);
    expect(digOrThrow({ on: false }, 'on')).toBe(false);
    expect(digOrThrow(order, 'items', (item) => item.price > 5, 'sku')).toBe('ink');
  });

  test('throws for a key that holds undefined', () => {
    const user: { email: string | undefined } = { email: undefined };
    expect(failure(() => digOrThrow(user, 'email'))).toMatchObject({ code: 'missing', at: 0 });
  });
});

describe('get', () => {
  test('reads each form of segment', () => {
    expect(get(order, 'items[0].sku')).toBe('pen');
    expect(get(order, 'items.1.sku')).toBe('ink');
    expect(get(order, 'items[-1].price')).toBe(8);
    expect(get(order, 'items.-1.price')).toBe(8);
    expect(get(order, 'items[*].sku')).toBe('pen');
    expect(get({ a: { 'x.y': 1 } }, 'a["x.y"]')).toBe(1);
    expect(get(order, '')).toBe(order);
    expect(get(order, ['items', 0, 'price'])).toBe(5);
  });

  test('always splits, even if the whole text is a key', () => {
    expect(get({ 'a.b': 1, a: { b: 2 } }, 'a.b')).toBe(2);
  });

  test('tells the number 1 from the string "1" in a Map', () => {
    const map = new Map<string | number, string>([
      [1, 'number'],
      ['1', 'string'],
    ]);
    expect([get(map, '1'), get(map, '["1"]')]).toEqual(['number', 'string']);
  });

  test('throws on malformed text each time, but not on a miss', () => {
    expect(get(order, 'items[9].sku')).toBeUndefined();
    expect(failure(() => untyped.get(order, 'items[')).code).toBe('syntax');
    expect(failure(() => untyped.get(order, 'items[')).code).toBe('syntax');
  });

  test('stays right over many different paths', () => {
    const rows = Array.from({ length: 5000 }, (_, id) => ({ id }));
    const ids = [...rows, ...rows].map(({ id }) => get(rows, `[${id}].id`));
    expect(ids).toEqual([...rows.keys(), ...rows.keys()]);
  });
});

test('no read runs a default factory', () => {
  const factory = vi.fn(() => ({ n: 0 }));
  const data = { map: new DefaultMap<string, { n: number }>(factory) };
  expect(dig(data, 'map', 'a', 'n')).toBeUndefined();
  expect(get(data, 'map.a.n')).toBeUndefined();
  expect(has(data, 'map', 'a')).toBe(false);
  expect(digAll(data, each, 'a')).toEqual([]);
  expect(digEntries(data, 'map', 'a')).toEqual([]);
  expect(failure(() => digOrThrow(data, 'map', 'a', 'n')).at).toBe(1);
  expect(factory).not.toHaveBeenCalled();
  expect(data.map.size).toBe(0);
});
