import { append, dig, has, prepend, remove, set, update } from 'digwell';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

describe('an array', () => {
  const list = Object.assign(['a', 'b', 'c'], { '-1': 'stray', '01': 'stray' });

  test.each([
    [0, 'a'],
    [-0, 'a'],
    [-1, 'c'],
    [-3, 'a'],
    ['0', 'a'],
    ['2', 'c'],
    ['length', 3],
  ])('has at %o the value %o', (key, value) => {
    expect(untyped.dig(list, key)).toBe(value);
  });

  test.each([
    3,
    -4,
    1.5,
    NaN,
    Infinity,
    '01',
    '-1',
    '+1',
    '1.0',
    '1e0',
    ' 1',
    '1\n',
    '',
    1n,
    true,
    null,
    'map',
    'constructor',
    '__proto__',
    Symbol.iterator,
  ])('has nothing at %o', (key) => {
    expect(untyped.has(list, key)).toBe(false);
  });

  test('stays of its subclass, with its fields', () => {
    class Row extends Array<number> {
      title = 'row';
    }
    const row = new Row();
    row.push(1, 2);
    const copies = [set(row, [0], 5), append(row, [], 3), prepend(row, [], 0), remove(row, [0])];
    expect(copies.map((copy) => [...copy])).toEqual([[5, 2], [1, 2, 3], [0, 1, 2], [2]]);
    for (const copy of copies) {
      expect([copy instanceof Row, Array.isArray(copy), copy.title]).toEqual([true, true, 'row']);
    }
  });

  test('keeps its length if it ends in holes', () => {
    class Row extends Array<number> {}
    expect([set(new Array<number>(3), [0], 1).length, set(new Row(3), [0], 1).length]).toEqual([
      3, 3,
    ]);
  });

  test('keeps its symbol keys', () => {
    const tag = Symbol('tag');
    expect(set(Object.assign([1], { [tag]: 'kept' }), [0], 2)[tag]).toBe('kept');
  });
});

describe('a Map', () => {
  test('compares keys as the Map does', () => {
    const key = { id: 1 };
    const map = new Map<unknown, string>([
      [key, 'object'],
      [NaN, 'nan'],
      [-1, 'minus'],
      [undefined, 'none'],
    ]);
    const found = [dig(map, key), dig(map, NaN), dig(map, -1), dig(map, undefined)];
    expect(found).toEqual(['object', 'nan', 'minus', 'none']);
    expect([has(map, { id: 1 }), has(map, '-1')]).toEqual([false, false]);
    expect(set(map, [key], 'new').get(key)).toBe('new');
  });

  test('shows entries, never its own members', () => {
    const map = new Map<string, number>();
    expect([dig(map, 'size'), dig(map, 'get')]).toEqual([undefined, undefined]);
    expect([...set(map, ['size'], 5)]).toEqual([['size', 5]]);
  });

  test('is still a Map if its subclass names itself with a tag', () => {
    class Cache extends Map<string, number> {
      override readonly [Symbol.toStringTag] = 'Cache';
    }
    expect(dig(set(new Cache(), ['a'], 1), 'a')).toBe(1);
    expect(set(new Cache(), ['a'], 1).get('a')).toBe(1);
  });

  test('is copied in order, with its values shared', () => {
    const map = new Map([
      ['a', { n: 1 }],
      ['b', { n: 2 }],
    ]);
    const next = set(map, ['a', 'n'], 0);
    expect([...next]).toEqual([
      ['a', { n: 0 }],
      ['b', { n: 2 }],
    ]);
    expect(next.get('b')).toBe(map.get('b'));
    expect(map.get('a')).toEqual({ n: 1 });
  });

  test('stays of its subclass, whatever the constructor takes', () => {
    class Registry extends Map<string, number> {
      constructor(readonly owner: string) {
        super([[owner.toUpperCase(), 1]]);
      }
    }
    const next = set(new Registry('me'), ['b'], 2);
    expect(next).toBeInstanceOf(Registry);
    expect([next.owner, ...next.keys()]).toEqual(['me', 'ME', 'b']);
  });
});

describe('a Set', () => {
  test('has its members as keys, not positions', () => {
    const member = { id: 1 };
    expect(dig(new Set([member]), member, 'id')).toBe(1);
    expect([dig(new Set([5]), 5), dig(new Set([5]), 0)]).toEqual([5, undefined]);
  });

  test('has a member replaced where it stands', () => {
    const [first, second] = [{ id: 1 }, { id: 2 }];
    const members = new Set([first, second]);
    expect([...set(members, [first, 'id'], 3)]).toEqual([{ id: 3 }, { id: 2 }]);
    expect([...members]).toEqual([{ id: 1 }, { id: 2 }]);
    expect([...update(new Set([1, 2, 3]), [1], (n) => n + 2)]).toEqual([3, 2]);
  });

  test('comes back itself from a write that leaves its members as they were', () => {
    const members = new Set(['a', 'b']);
    expect(set(members, ['a'], 'a')).toBe(members);
    expect(set(members, ['absent'], 'a')).toBe(members);
  });

  test('gets no member invented as a parent', () => {
    expect(failure(() => set(new Set<{ id: number }>(), [{ id: 1 }, 'id'], 2)).code).toBe(
      'missing',
    );
  });

  test('stays of its subclass', () => {
    class Tags extends Set<string> {}
    expect(append(new Tags(), [], 'a')).toStrictEqual(new Tags(['a']));
  });
});
