import { Decimal } from 'decimal.js';
import { concat, deep, drop, each, keepLeft, rejectConflicts, sum } from 'digwell';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const { flatten, unflatten } = untyped;
const [price, map] = [new Decimal(5), new Map([['a', 1]])];

test.each<[unknown, object]>([
  [{ a: { b: [1, { c: null }] } }, { 'a.b[0]': 1, 'a.b[1].c': null }],
  [
    { 'a.b': 1, n: { 0: 2 }, '': 3, '*': 4 },
    { '["a.b"]': 1, 'n["0"]': 2, '[""]': 3, '["*"]': 4 },
  ],
  [
    { a: {}, b: [], price, map },
    { a: {}, b: [], price, map },
  ],
  [[1, undefined, { a: undefined }], { '[0]': 1, '[1]': undefined, '[2].a': undefined }],
  [{}, {}],
  [[], { '': [] }],
  [undefined, { '': undefined }],
  [price, { '': price }],
])('%j goes there and back', (tree, flat) => {
  expect(flatten(tree)).toStrictEqual(flat);
  expect(unflatten(flat)).toStrictEqual(tree);
});

describe('flatten', () => {
  const ring: Record<string, unknown> = {};
  ring.a = [ring];

  test.each([
    [
      { a: { [Symbol('s')]: 1 } },
      'invalid-key',
      'Found a symbol key at a[Symbol(s)]. Text cannot name it.',
    ],
    [{ a: new Array(1e9) }, 'unsupported-value', 'Found a hole at a[0]. Fill it with undefined.'],
    [ring, 'cycle', 'Found a cycle at a[0]. Remove the reference to its ancestor.'],
  ])('refuses what it could not give back: %#', (data, code, message) => {
    expect(failure(() => flatten(data))).toMatchObject({ code, message });
  });

  test('can keep arrays whole', () => {
    const data = { a: { list: [{ n: 1 }], none: [] }, b: 1 };
    const flat = flatten(data, { arrays: 'keep' }) as Record<string, unknown>;
    expect(flat).toStrictEqual({ 'a.list': [{ n: 1 }], 'a.none': [], b: 1 });
    expect(flat['a.list']).toBe(data.a.list);
    expect(unflatten(flat)).toStrictEqual(data);
    expect(flatten([1], { arrays: 'keep' })).toStrictEqual({ '': [1] });
  });

  test('refuses wrong options, but not the index that map passes', () => {
    expect(() => flatten({}, { arrays: 'whole' })).toThrow("arrays must be 'enter' | 'keep'");
    expect(() => flatten({}, { safe: true })).toThrow('but have the key "safe"');
    expect([{ a: [1] }, { b: [2] }].map(flatten)).toEqual([{ 'a[0]': 1 }, { 'b[0]': 2 }]);
  });

  test('lists a shared part wherever it stands', () => {
    const part = { n: 1 };
    expect(flatten([part, part])).toEqual({ '[0].n': 1, '[1].n': 1 });
  });
});

describe('unflatten', () => {
  test('takes pairs, with indices in any order and either spelling', () => {
    const form = new FormData();
    form.append('rows[1].name', 'b');
    form.append('rows.0.name', 'a');
    const wanted = { rows: [{ name: 'a' }, { name: 'b' }] };
    for (const pairs of [
      form,
      new Map(form),
      new URLSearchParams('rows[1].name=b&rows.0.name=a'),
    ]) {
      expect(unflatten(pairs)).toEqual(wanted);
    }
  });

  const repeated = (...values: unknown[]) => deepFreeze(values.map((value) => ['a.b', value]));

  test.each<[string, unknown[], unknown, unknown]>([
    ['the last wins', [1, 2, undefined], undefined, { b: 2 }],
    ['objects merge', [{}, { x: 1 }, { y: 2 }], undefined, { b: { x: 1, y: 2 } }],
    ['a resolver', [1, 2, 3], sum, { b: 6 }],
    ['a resolver on lists', [[], [1], [2]], concat, { b: [1, 2] }],
    ['rules', [1, 2], { a: { [each]: keepLeft }, [deep]: sum }, { b: 1 }],
    [
      'the nearest [deep]',
      [{ n: 1 }, { n: 2 }],
      { a: { [deep]: sum }, [deep]: keepLeft },
      { b: { n: 3 } },
    ],
    ['a resolver on the way', [1, 2], { a: sum }, { b: 3 }],
    ['the path', [1, 2], (_left: number, _right: number, path: unknown) => path, { b: ['a', 'b'] }],
    ['drop', [1, 2], () => drop, {}],
  ])('settles a repeated key: %s', (_, values, how, a) => {
    expect(unflatten(repeated(...values), how)).toStrictEqual({ a });
  });

  test('can refuse a repeated key', () => {
    expect(() => unflatten(repeated(1, 2), rejectConflicts)).toThrow('Different values at a.b.');
  });

  test.each([
    [{ a: 1, 'a.b': 2 }, 'key-collision', 'Found both a value and keys below it at a.'],
    [{ 'a.b': 2, a: {} }, 'key-collision', 'Found both a value and keys below it at a.'],
    [{ a: {}, 'a.b': 2 }, 'key-collision', 'Found both a value and keys below it at a.'],
    [{ 'a[0]': 1, 'a.b': 2 }, 'key-collision', 'Found both an index and a key at a.'],
    [{ 'a[0]': 1, 'a[2]': 2 }, 'out-of-range', 'Found a gap in an array at a[1].'],
    [{ 'a.4000000000': 1 }, 'out-of-range', 'Found a gap in an array at a[0].'],
    [{ 'a[-1]': 1 }, 'out-of-range', 'Found a negative index at a[-1].'],
    [{ 'a[*]': 1 }, 'invalid-key', 'Found [*] at a.'],
    [{ 'a[][]': 1 }, 'invalid-key', 'Found [] at a. Give an index'],
    [{ 'rows[].a': 1 }, 'invalid-key', 'Found [] at rows. Give an index'],
    [{ a: 1, 'a[]': 2 }, 'key-collision', 'Found both a value and keys below it at a.'],
    [{ 'a[]': 2, a: 1 }, 'key-collision', 'Found both a value and keys below it at a.'],
    [{ 'a[]': 1, 'a[b]': 2 }, 'key-collision', 'Found both an index and a key at a.'],
    [{ 'a[': 1 }, 'syntax', 'Expected an index'],
  ])('refuses %j', (flat, code, start) => {
    const refusal = failure(() => unflatten(deepFreeze(flat)));
    expect([refusal.code, refusal.message.slice(0, start.length)]).toEqual([code, start]);
  });

  test.each([
    ['a=1', 'The flat data must be a record or an iterable of pairs, but is a string.'],
    [['a'], 'An entry must be a [key, value] pair, but is a string.'],
    [[[1, 2]], 'A flat key must be a string, but is a number.'],
    [{ [Symbol()]: 1 }, 'A flat key must be a string, but is a symbol.'],
  ])('refuses an argument of the wrong sort: %#', (flat, message) => {
    expect(() => unflatten(flat)).toThrow(new TypeError(message));
  });
});
