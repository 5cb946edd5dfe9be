import { append, dig, digAll, each, has, put, remove, set, setInPlace, update } from 'digwell';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

describe('a copy of a plain object', () => {
  test('keeps key order and symbol keys', () => {
    const tag = Symbol('tag');
    const next = set({ b: 1, a: 2, [tag]: 3, c: 4 }, ['a'], 0);
    expect(Reflect.ownKeys(next)).toEqual(['b', 'a', 'c', tag]);
    expect(next[tag]).toBe(3);
  });

  test('keeps a null prototype', () => {
    const bare = Object.assign(Object.create(null) as object, { a: 1, b: 2 });
    for (const next of [set(bare, ['a'], 0), put(bare, ['c'], 0), remove(bare, ['a'])]) {
      expect(Object.getPrototypeOf(next)).toBe(null);
      expect(next.b).toBe(2);
    }
  });

  test('is as a spread: getters become values, hidden members go, and nothing is frozen', () => {
    const data = Object.defineProperties(
      { n: 1 },
      {
        lazy: { get: () => 2, enumerable: true },
        hidden: { value: 3 },
      },
    );
    const open = { writable: true, enumerable: true, configurable: true };
    expect(Object.getOwnPropertyDescriptors(set(Object.freeze(data), ['n'], 0))).toEqual({
      n: { value: 0, ...open },
      lazy: { value: 2, ...open },
    });
  });

  test('does not run an own setter of the input', () => {
    let stored = 1;
    const data = {
      get n() {
        return stored;
      },
      set n(n) {
        stored = n;
      },
    };
    expect([set(data, ['n'], 2).n, stored]).toEqual([2, 1]);
    expect([setInPlace(data, ['n'], 3).n, stored]).toEqual([3, 3]);
  });
});

test('an object is no array, Map or Promise for looking like one', () => {
  const data = { length: 1, 0: 'a', size: 1, has: () => true, get: () => 1, then: () => 1 };
  expect(untyped.dig(data, -1)).toBeUndefined();
  expect(untyped.dig(data, 'other')).toBeUndefined();
  expect(set(data, ['length'], 5)).toStrictEqual({ ...data, length: 5 });
});

test('an object shows what it inherits from one with no prototype', () => {
  const defaults = Object.assign(Object.create(null) as object, { port: 80 });
  expect(dig(Object.create(defaults) as typeof defaults, 'port')).toBe(80);
});

describe('a class instance', () => {
  let built = 0;
  class Shape {
    tags = ['flat'];
    get label() {
      return this.tags.join();
    }
  }
  class Square extends Shape {
    constructor(public side: number) {
      super();
      built++;
    }
    get box() {
      return { width: this.side };
    }
    area() {
      return this.side ** 2;
    }
  }

  test('shows what its classes define, but no constructor and nothing of Object.prototype', () => {
    const square = new Square(2);
    expect([dig(square, 'box', 'width'), dig(square, 'label')]).toEqual([2, 'flat']);
    expect(has(square, 'area')).toBe(true);
    for (const key of ['constructor', '__proto__', 'toString', 'hasOwnProperty']) {
      expect(untyped.has(square, key)).toBe(false);
    }
    expect(digAll(square, each)).toHaveLength(2);
  });

  test('is copied with its prototype, and no constructor runs', () => {
    const square = new Square(2);
    const before = built;
    const next = append(
      update(square, ['side'], (side) => side + 1),
      ['tags'],
      'big',
    );
    expect(next).toBeInstanceOf(Square);
    expect([next.area(), next.label, square.area(), square.label]).toEqual([
      9,
      'flat,big',
      4,
      'flat',
    ]);
    expect(built).toBe(before);
  });

  test('cannot be copied for a write at or through an inherited accessor', () => {
    const square = new Square(2);
    expect(failure(() => untyped.set(square, ['label'], '')).code).toBe('not-copyable');
    expect(failure(() => set(square, ['box', 'width'], 1)).code).toBe('not-copyable');
  });

  test('keeps a hidden field hidden in its copy', () => {
    const square = Object.defineProperty(new Square(2), 'cache', { value: 4 });
    const copy = set(square, ['side'], 3);
    expect(Object.getOwnPropertyDescriptor(copy, 'cache')).toMatchObject({
      value: 4,
      enumerable: false,
    });
  });

  test('may name itself with a tag', () => {
    class Money {
      cents = 1;
      readonly [Symbol.toStringTag] = 'Money';
    }
    expect(set(new Money(), ['cents'], 2).cents).toBe(2);
  });

  test('does not lose an inherited member to remove', () => {
    expect(failure(() => remove(new Square(1), ['area'])).code).toBe('read-only');
  });
});

describe('a built-in with hidden state', () => {
  test('can be read', () => {
    expect(dig({ url: new URL('https://example.com/a?b=1') }, 'url', 'pathname')).toBe('/a');
    expect(dig(new Error('lost', { cause: { id: 1 } }), 'message')).toBe('lost');
  });

  test('refuses a copying write, and takes one in place', () => {
    const data = { url: new URL('https://example.com/a') };
    expect(failure(() => set(data, ['url', 'pathname'], '/b')).code).toBe('not-copyable');
    expect(failure(() => put(data, ['url', 'extra'], 1)).code).toBe('not-copyable');
    expect(failure(() => set(new DOMException('a'), ['message'], 'b')).code).toBe('not-copyable');
    expect(set(data, ['url', 'pathname'], '/a')).toBe(data);
    expect(setInPlace(data, ['url', 'pathname'], '/b').url.href).toBe('https://example.com/b');
    expect(Object.keys(data.url)).not.toContain('pathname');
  });
});
