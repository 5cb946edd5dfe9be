import { deep, DefaultMap, each, oneOf, ValueMap } from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped as u } from '../support/untyped.js';

interface Tree {
  n: number;
  kids: Tree[];
}

const tree = (): Tree => ({ n: 1, kids: [{ n: 2, kids: [{ n: 3, kids: [] }] }] });
const trim = (value: unknown) => (typeof value === 'string' ? value.trim() : value);

describe.each(['', 'InPlace'] as const)('deep in set%s and its kin', (suffix) => {
  const [set, update, remove, append, prepend] = (
    ['set', 'update', 'remove', 'append', 'prepend'] as const
  ).map((name) => u[`${name}${suffix}`]) as [
    typeof u.set,
    typeof u.set,
    typeof u.set,
    typeof u.set,
    typeof u.set,
  ];

  test('writes what exists, and creates nothing', () => {
    const log = { token: 'a', calls: [{ token: 'b' }, {}], env: { token: undefined } };
    expect(set(log, [deep, 'token'], '***')).toStrictEqual({
      token: '***',
      calls: [{ token: '***' }, {}],
      env: { token: undefined },
    });
    expect(set({ user: {} }, [deep, 'user', 'name'], 'Ada')).toEqual({ user: {} });
    expect(set({}, ['a', deep, 'b'], 1)).toEqual({});
    expect(set([[]], [deep, 0, 0], 1)).toEqual([[]]);
  });

  test('runs no factory', () => {
    const factory = vi.fn(() => 0);
    update({ counts: new DefaultMap(factory) }, [deep, 'n'], () => 1);
    expect(factory).not.toHaveBeenCalled();
  });

  test('removes neighbours from an array', () => {
    const isNull = (value: unknown) => value === null;
    expect(remove({ a: [null, null, 1, 2] }, [deep, isNull])).toEqual({ a: [1, 2] });
  });

  test('removes a key that holds undefined', () => {
    expect(remove({ a: { x: undefined } }, [deep, 'x'])).toStrictEqual({ a: {} });
  });

  test('passes over a container that cannot take the key', () => {
    const data = { length: 1, list: [{ length: 2 }], text: 'abc' };
    expect(set(data, [deep, 'length'], 0)).toEqual({
      length: 0,
      list: [{ length: 0 }],
      text: 'abc',
    });
  });

  test('enters Maps, Sets and instances', () => {
    class Account {
      pin = 1;
    }
    const data = new Map([['a', new Set([new Account()])]]);
    const [account] = (set(data, [deep, 'pin'], 0) as typeof data).get('a') ?? [];
    expect(account).toStrictEqual(Object.assign(new Account(), { pin: 0 }));
  });

  test('takes two spellings of a key for one place', () => {
    const add = (n: number) => n + 1;
    expect(update({ 1: { 1: 0 } }, [deep, oneOf(1, '1'), 1], add)).toEqual({ 1: { 1: 1 } });
    const grid = new ValueMap<number[], unknown>([
      [[0, 0], { n: 0, inner: new ValueMap([[[0, 0], { n: 5 }]]) }],
    ]);
    expect(u.digAll(update(grid, [deep, [0, 0], 'n'], add), deep, 'n')).toEqual([1, 6]);
  });

  test('shows an updater a value whose insides are written, and the keys to it', () => {
    const seen: unknown[] = [];
    const total = (node: Tree, keys: unknown[]) => {
      seen.push(keys);
      return { ...node, n: node.n + (node.kids[0]?.n ?? 0) };
    };
    const next = update([tree()], [deep, (value: object) => Object.hasOwn(value, 'n')], total);
    expect(u.digAll(next, deep, 'n')).toEqual([6, 5, 3]);
    expect(seen).toEqual([[0, 'kids', 0, 'kids', 0], [0, 'kids', 0], [0]]);
  });

  test('lets predicates judge the input', () => {
    const isEmpty = (value: object) => !Object.keys(value).length;
    expect(remove({ a: { b: {} } }, [deep, isEmpty])).toEqual({ a: {} });
  });

  test('does not search a new value', () => {
    expect(update({ a: 1 }, [deep, 'a'], (a: unknown) => ({ a }))).toEqual({ a: { a: 1 } });
  });

  test('writes a place once, however many ways the path has to it', () => {
    const next = update(tree(), [deep, 'kids', deep, 'n'], (n: number) => n * 10);
    expect(u.digAll(next, deep, 'n')).toEqual([1, 20, 30]);
  });

  test('adds to lists inside lists', () => {
    expect(append({ l: [{ l: [] }] }, [deep, 'l'], 1)).toEqual({ l: [{ l: [1] }, 1] });
    expect(prepend({ l: [{ l: null }] }, [deep, 'l'], 1)).toEqual({ l: [1, { l: [1] }] });
    expect(failure(() => append({ a: { l: 1 } }, [deep, 'l'], 1))).toMatchObject({
      code: 'not-list',
      message: 'Cannot write at a.l: append needs an array or a Set, but found a number.',
    });
  });

  test('at the end of a path, matches the value and all below it', () => {
    expect(update({ a: [' x '], b: ' y' }, [deep], trim)).toEqual({ a: ['x'], b: 'y' });
    expect(remove({ a: { b: 1 }, c: 2 }, ['a', deep])).toEqual({ c: 2 });
    expect(failure(() => remove({ a: 1 }, [deep])).message).toBe(
      'Cannot write at the root: remove needs a key.',
    );
  });

  test("throws under ifMissing: 'throw' only if nothing matches", () => {
    const strict = { ifMissing: 'throw' };
    expect(set([{ a: 1 }, {}], [deep, 'a'], 2, strict)).toEqual([{ a: 2 }, {}]);
    expect(failure(() => set([{}], [deep, 'a'], 2, strict)).code).toBe('missing');
  });

  test('refuses a cycle, and changes nothing', () => {
    const data = { n: 1, kids: [] as unknown[] };
    data.kids.push({ parent: data });
    expect(failure(() => set(data, [deep, 'n'], 2))).toMatchObject({
      code: 'cycle',
      message: 'Found a cycle at kids[0].parent. Remove the reference to its ancestor.',
    });
    expect(data.n).toBe(1);
    expect(remove(data, [deep, 'parent'])).toEqual({ n: 1, kids: [{}] });
  });

  test('changes a shared part once', () => {
    const shared = { n: 1, list: [1, 2], set: new Set([1, 2]) };
    const add = (value: unknown) => (typeof value === 'number' ? value + 1 : value);
    const wanted = { n: 2, list: [2, 3], set: new Set([2, 3]) };
    expect(update([shared, shared], [deep], add)).toEqual([wanted, wanted]);
    const lists = { l: [1, 2] };
    expect(remove([lists, lists], [deep, 'l', 0])).toEqual([{ l: [2] }, { l: [2] }]);
  });
});

test('a copy shares what has no match, and no change gives the input', () => {
  const data = { a: { n: 1 }, b: { m: 2 } };
  expect((u.put(data, [deep, 'n'], 'one') as typeof data).b).toBe(data.b);
  expect(u.set(data, [deep, 'n'], 1)).toBe(data);
  expect(u.remove(data, [each, deep, 'x'])).toBe(data);
});

describe('in place', () => {
  test('keeps every container that the updater gives back', () => {
    const inner = [' x '];
    const data = { inner };
    u.updateInPlace(data, [deep], trim);
    expect(data.inner).toBe(inner);
    expect(inner).toEqual(['x']);
  });

  test('takes back the insides if an updater throws further up', () => {
    const data = { a: [' x ', new Set([' y '])] };
    const failing = (value: unknown, keys: unknown[]) => {
      if (!keys.length) throw new Error('no');
      return trim(value);
    };
    expect(() => u.updateInPlace(data, [deep], failing)).toThrow('no');
    expect(data).toEqual({ a: [' x ', new Set([' y '])] });
  });

  test('changes nothing if one match is frozen', () => {
    const data = [{ n: 1 }, Object.freeze({ n: 2 })];
    expect(failure(() => u.setInPlace(data, [deep, 'n'], 0)).code).toBe('read-only');
    expect(data).toEqual([{ n: 1 }, { n: 2 }]);
  });

  test('cannot replace the root', () => {
    const data = { a: 1 };
    expect(failure(() => u.updateInPlace(data, [deep], () => 0)).message).toBe(
      'Cannot replace the root in place. Use update.',
    );
    expect(data).toEqual({ a: 1 });
  });
});
