import {
  concat,
  deep,
  digAll,
  each,
  keepLeft,
  matchBy,
  merge,
  mergeAll,
  mergeWith,
  sum,
} from 'digwell';
import { describe, expect, test } from 'vitest';

function tower(levels: number, bottom: unknown): object {
  let value = bottom;
  for (let level = 0; level < levels; level++) value = { a: value };
  return value as object;
}

function loop(): object {
  const inner: Record<string, unknown> = {};
  inner.self = inner;
  return { inner };
}

const merges = {
  merge: (left: object, right: object): unknown => merge(left, right),
  mergeWith: (left: object, right: object): unknown => mergeWith(left, right, concat),
  mergeAll: (left: object, right: object): unknown => mergeAll([left, right, right]),
};

describe.each(Object.entries(merges))('%s', (_, run) => {
  test('goes 1,000 levels deep', () => {
    const merged = run(tower(1000, 1), tower(1000, 2));
    expect(digAll(merged, ...new Array<string>(1000).fill('a'))).toEqual([2]);
  });

  test.each([1001, 100_000])('refuses %i levels', (levels) => {
    expect(() => run(tower(levels, 1), tower(levels, 2))).toThrow(
      expect.objectContaining({
        name: 'MergeError',
        code: 'too-deep',
        message: 'More than 1000 levels at a.a.a.a.a.a.a.a.a.a.a.a … a.a.a.a.',
      }),
    );
  });

  test('names a cycle that would never end', () => {
    expect(() => run(loop(), loop())).toThrow(
      expect.objectContaining({
        code: 'cycle',
        path: ['inner', 'self'],
        message: 'Both sides have a cycle at inner.self.',
      }),
    );
  });

  test('takes a cycle or any depth on one side', () => {
    const [left, right] = [loop(), { inner: { self: { n: 1 } }, far: tower(100_000, 1) }];
    expect(digAll(run(left, right), 'inner', 'self', 'n')).toEqual([1]);
  });

  test('does not call mere depth a cycle', () => {
    const ring: Record<string, unknown> = {};
    ring.a = ring;
    expect(() => run(ring, tower(2000, 1))).toThrow(expect.objectContaining({ code: 'too-deep' }));
  });
});

test('a cycle through matchBy is named too', () => {
  const family = () => {
    const parent = { id: 1, kids: [] as object[] };
    parent.kids.push(parent);
    return parent;
  };
  expect(() => mergeWith(family(), family(), matchBy('id'))).toThrow(
    'Both sides have a cycle at kids[0].',
  );
});

test('a rule gets past a cycle', () => {
  const left = loop() as { inner: { self: object } };
  const merged = mergeWith(left, loop(), { inner: { self: keepLeft } });
  expect(merged.inner.self).toBe(left.inner);
});

describe('callers without types', () => {
  type Loose = (...parameters: unknown[]) => unknown;
  const loose = { merge, mergeWith, mergeAll, matchBy } as Record<string, unknown> as Record<
    string,
    Loose
  >;
  const input = 'must be a plain object, Map, array or Set, but is';

  test.each([
    ['mergeWith', [{}, {}], 'how must be a function or rules, but is undefined.'],
    ['mergeWith', [{}, {}, 'concat'], 'how must be a function or rules, but is a string.'],
    ['mergeAll', [[], [sum]], 'how must be a function or rules, but is an array.'],
    [
      'mergeWith',
      [{}, {}, { a: { b: null } }],
      'how.a.b must be a function or rules, but is null.',
    ],
    ['mergeWith', [{}, {}, { [each]: 1 }], 'how[*] must be a function or rules, but is a number.'],
    [
      'mergeWith',
      [{}, {}, { a: { [deep]: {} } }],
      'how.a[deep] must be a function, but is an object.',
    ],
    ['mergeAll', [{}], 'list must be an array or other iterable, but is an object.'],
    ['mergeAll', ['ab'], 'list must be an array or other iterable, but is a string.'],
    ['mergeAll', [[{}, 5]], `Input 2 ${input} a number.`],
    ['merge', [new Date(), {}], `Input 1 ${input} a Date.`],
    ['merge', [{}, {}, sum], `Input 3 ${input} a function.`],
    [
      'merge',
      [
        {},
        new (class Config {
          a = 1;
        })(),
      ],
      `Input 2 ${input} an instance of Config. Spread it to merge its fields: { ...input }.`,
    ],
    ['matchBy', [{}], 'key must be a string, number, symbol or function, but is an object.'],
    ['matchBy', ['id', 1], 'how must be a function or rules, but is a number.'],
  ])('%s(%o) says what is wrong', (name, parameters, message) => {
    expect(() => loose[name]?.(...parameters)).toThrow(new TypeError(message));
  });
});
