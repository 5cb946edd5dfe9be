import { deep, dig, digAll, digEntries, each, has, oneOf } from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { untyped } from '../support/untyped.js';

const teams = {
  red: [
    { name: 'Ada', age: 30 },
    { name: 'Bo', age: 41 },
  ],
  blue: [{ name: 'Cy', age: 25 }],
};

test('each and deep are registered symbols, so two copies of the library agree', () => {
  expect([Symbol.keyFor(each), Symbol.keyFor(deep)]).toEqual(['digwell.each', 'digwell.deep']);
});

test.each([
  ['a symbol', Symbol('digwell.each')],
  ['a registered symbol', Symbol.for('digwell.other')],
  ['an object', { 'digwell.other': ['a'] }],
  ['an array', ['a']],
  ['an heir of a oneOf', Object.create(oneOf('a')) as object],
  ['a oneOf with no list', { 'digwell.oneOf': null }],
  ['null', null],
])('%s is a key, not a selector', (_, key) => {
  const map = new Map<unknown, number>([['a', 1]]).set(key, 2);
  expect(untyped.dig(map, key)).toBe(2);
  expect(untyped.digAll(map, key)).toEqual([2]);
  expect(untyped.set(map, [key], 3)).toEqual(new Map(map).set(key, 3));
  expect(untyped.omit(map, [key])).toEqual(new Map([['a', 1]]));
});

test('a path of keys has one match or none', () => {
  expect(digAll(teams, 'blue')).toEqual([teams.blue]);
  expect(digAll(teams, 'blue', 1)).toEqual([]);
  expect(digAll(undefined)).toEqual([]);
  expect(digEntries(teams)).toEqual([[[], teams]]);
});

describe('each', () => {
  test('lists the children of every kind of container, with their keys', () => {
    expect(digEntries({ a: 1, 2: 3 }, each)).toEqual([
      [['2'], 3],
      [['a'], 1],
    ]);
    expect(digEntries(['a'], each)).toEqual([[[0], 'a']]);
    expect(digEntries(new Map([[true, 'yes']]), each)).toEqual([[[true], 'yes']]);
    expect(digEntries(new Set(['m']), each)).toEqual([[['m'], 'm']]);
  });

  test('gives one flat array, in order, but does not flatten the matches', () => {
    expect(digAll(teams, each, each, 'name')).toEqual(['Ada', 'Bo', 'Cy']);
    expect(digAll([[[1, 2]], [[3]]], each, each)).toEqual([[1, 2], [3]]);
  });

  test('keeps null and skips undefined', () => {
    expect(digAll([null, undefined, 0], each)).toEqual([null, 0]);
    expect(digAll({ a: undefined, b: null }, each)).toEqual([null]);
    expect(digAll(new Map([['a', undefined]]), each)).toEqual([]);
    expect(digAll(new Array<number>(3), each)).toEqual([]);
  });

  test('covers own enumerable keys, symbols too', () => {
    const [shown, hidden] = [Symbol(), Symbol()];
    const data = Object.create({ inherited: 0 }) as Record<PropertyKey, number>;
    Object.defineProperties(data, { [hidden]: { value: 3 }, quiet: { value: 4 } });
    Object.assign(data, { [shown]: 2, own: 1 });
    expect(digAll(data, each)).toEqual([1, 2]);
  });

  test('passes over leaves and children that lack the rest of the path', () => {
    const mixed = ['text', null, { n: 1 }, {}, 5, { n: 2 }];
    expect(digAll(mixed, each, 'n')).toEqual([1, 2]);
    expect(digAll(mixed, each, each)).toEqual([1, 2]);
  });
});

describe('a predicate', () => {
  test('may answer with a value that is there or missing', () => {
    const todos = [{ due: new Date(0) }, { due: null }, { due: undefined }];
    expect(digAll(todos, (todo) => todo.due)).toEqual([todos[0]]);
  });

  test('gets each present child and its key, and nothing more', () => {
    const passes = vi.fn<(value: unknown, key: unknown) => boolean>(() => true);
    digAll([['a', undefined], { k: null }, new Map([[7, 'm']]), new Set(['s'])], each, passes);
    expect(passes.mock.calls).toEqual([
      ['a', 0],
      [null, 'k'],
      ['m', 7],
      ['s', 's'],
    ]);
  });

  test('works at any position', () => {
    const names = digAll(
      teams,
      (_, team) => team === 'red',
      (one) => one.age > 35,
      'name',
    );
    expect(names).toEqual(['Bo']);
  });

  test('may read the same data', () => {
    const young = digAll(teams, (team) => has(team, (one) => one.age < 28), each, 'name');
    expect(young).toEqual(['Cy']);
  });
});

describe('oneOf', () => {
  test('gives the keys that are present, in its own order', () => {
    const scores: Record<string, number | undefined> = { a: 1, b: 2, c: undefined };
    expect(digAll(scores, oneOf('b', 'x', 'c', 'a'))).toEqual([2, 1]);
    expect(digAll(new Map([['a', 1]]), oneOf('x', 'a'))).toEqual([1]);
    expect(digAll(new Set([1, 2]), oneOf(2, 3, 1))).toEqual([2, 1]);
  });

  test('matches an element once, however it is spelt', () => {
    expect(digEntries(['a', 'b'], oneOf(-1, 1, '1', 0))).toEqual([
      [[1], 'b'],
      [[0], 'a'],
    ]);
  });

  test('does not wrap round past the start of an array', () => {
    expect(digAll(['a', 'b'], oneOf(-3, -4, 2))).toEqual([]);
  });

  test('takes a function as a key, not as a predicate', () => {
    const listener = vi.fn();
    expect(dig(new Map([[listener, 'on']]), oneOf(listener))).toBe('on');
    expect(listener).not.toHaveBeenCalled();
  });
});

describe('deep', () => {
  interface Link {
    id: number;
    to: Link[];
  }

  test('gives the value and every descendant, parents first', () => {
    const data = { a: [1, { b: null }], c: new Map([['d', new Set([2])]]) };
    expect(digEntries(data, deep).map(([keys]) => keys.map(String).join('/'))).toEqual([
      '',
      'a',
      'a/0',
      'a/1',
      'a/1/b',
      'c',
      'c/d',
      'c/d/2',
    ]);
    expect(digAll(5, deep)).toEqual([5]);
  });

  test('mixes with keys and other selectors', () => {
    const tree: Link = {
      id: 1,
      to: [
        { id: 2, to: [{ id: 3, to: [] }] },
        { id: 4, to: [] },
      ],
    };
    expect(digAll(tree, deep, 'id')).toEqual([1, 2, 3, 4]);
    expect(digAll(tree, 'to', each, deep, 'id')).toEqual([2, 3, 4]);
    expect(digAll(tree, deep, 'to', -1, 'id')).toEqual([4, 3]);
    expect(digAll(tree, deep, 'to', deep, 'id')).toEqual([2, 3, 4, 3]);
  });

  test('visits a shared part wherever it stands', () => {
    const shared = { id: 1 };
    expect(digEntries({ a: shared, b: [shared] }, deep, 'id')).toEqual([
      [['a', 'id'], 1],
      [['b', 0, 'id'], 1],
    ]);
  });

  test('visits each part of a cycle once, however densely linked', () => {
    const links = Array.from({ length: 40 }, (_, id): Link => ({ id, to: [] }));
    for (const link of links) link.to.push(...links);
    expect(digAll(links, deep, 'id')).toEqual([...links.keys()]);
  });

  test('starts afresh where it stands in a path a second time', () => {
    const first: Link = { id: 1, to: [] };
    first.to.push({ id: 2, to: [first] });
    expect(digAll(first, deep, 'to', deep, 'id')).toEqual([2, 1, 1, 2]);
  });

  test('ends on a Map or Set that holds itself', () => {
    const map = new Map<string, unknown>();
    const set = new Set<unknown>([map]);
    map.set('set', set.add(set));
    expect(digAll(map, deep)).toHaveLength(2);
  });
});

describe('dig with selectors', () => {
  test('goes back to a later branch when an earlier one has no match', () => {
    expect(dig(teams, each, (one) => one.age < 28, 'name')).toBe('Cy');
    expect(dig([{}, { n: null }, { n: 2 }], each, 'n')).toBe(null);
  });

  test('reads no child after its match', () => {
    const later = vi.fn(() => 2);
    const data = {
      a: 1,
      get b() {
        return later();
      },
    };
    expect([dig(data, each), has(data, each), dig(data, oneOf('a', 'b'))]).toEqual([1, true, 1]);
    expect(later).not.toHaveBeenCalled();
  });
});

describe('digEntries', () => {
  test('gives each match an array of keys of its own', () => {
    expect(digEntries(teams, each, each, 'age')).toEqual([
      [['red', 0, 'age'], 30],
      [['red', 1, 'age'], 41],
      [['blue', 0, 'age'], 25],
    ]);
  });

  test('gives positions for negative and digit keys', () => {
    expect(digEntries(teams, each, -1, 'age').map(([keys]) => keys[1])).toEqual([1, 0]);
    expect(digEntries(['a', 'b', 'c'], '2')).toEqual([[[2], 'c']]);
  });

  test('gives keys that dig takes, with the same type', () => {
    const ages: (number | undefined)[] = digEntries(teams, each, each, 'age').map(([keys]) =>
      dig(teams, ...keys),
    );
    expect(ages).toEqual([30, 41, 25]);
  });
});
