import { mergePatch, toMergePatch } from 'digwell';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { doubling } from '../support/doubling.js';

const refusal = (code: string) => expect.objectContaining({ name: 'PathError', code }) as Error;

describe('mergePatch', () => {
  test.each<[string, unknown, unknown, unknown]>([
    ['merges objects', { a: { x: 1, y: 2 } }, { a: { y: 3 }, b: 4 }, { a: { x: 1, y: 3 }, b: 4 }],
    ['removes at null', { a: 1, b: null, c: null }, { a: null, b: null, d: null }, { c: null }],
    [
      'replaces an array, nulls and all',
      { a: [1, 2] },
      { a: [null, { b: null }] },
      { a: [null, { b: null }] },
    ],
    ['leaves nulls out of a new object', {}, { a: { b: { c: null } } }, { a: { b: {} } }],
    ['starts an object in place of any other value', [1], { a: 1, b: null }, { a: 1 }],
    ['replaces the root with any other patch', { a: 1 }, 'text', 'text'],
    ['replaces the root with null', { a: 1 }, null, null],
    ['passes over undefined', { a: 1 }, { a: undefined, b: undefined }, { a: 1 }],
    ['takes a Date whole', { a: new Date(1) }, { a: new Date(2) }, { a: new Date(2) }],
  ])('%s', (_, data, patch, expected) => {
    expect(mergePatch(deepFreeze(data), deepFreeze(patch))).toStrictEqual(expected);
  });

  test('shares what is untouched, and gives the input if nothing changes', () => {
    const data = { a: { n: 1 }, b: { n: 2 } };
    expect(mergePatch(data, { a: { n: 5 } }).b).toBe(data.b);
    expect(mergePatch(data, { a: { n: 1 }, c: null })).toBe(data);
  });

  test('takes every key for data', () => {
    const text = '{"__proto__":{"hacked":1},"constructor":{"prototype":{"hacked":1}}}';
    expect(JSON.stringify(mergePatch({}, JSON.parse(text)))).toBe(text);
    expect('hacked' in {}).toBe(false);
  });

  test('does not replace a Map or an instance with a part of it', () => {
    expect(() => mergePatch({ a: new Map() }, { a: { b: 1 } })).toThrow(
      'A merge patch cannot enter a Map at a.',
    );
    expect(() =>
      mergePatch(
        new (class {
          n = 1;
        })(),
        { n: 2 },
      ),
    ).toThrow(refusal('unsupported-value'));
  });
});

describe('toMergePatch', () => {
  test.each<[string, unknown, unknown, unknown]>([
    [
      'only what changed',
      { a: { x: 1, y: 2 }, b: [1], c: null },
      { a: { x: 1, y: 3 }, b: [1], c: null },
      { a: { y: 3 } },
    ],
    [
      'null for what is gone',
      { a: 1, b: 2, c: null },
      { b: undefined },
      { a: null, b: null, c: null },
    ],
    ['a whole array', { a: [1, 2] }, { a: [1, null] }, { a: [1, null] }],
    ['an empty object that is new', { a: 1 }, { a: {} }, { a: {} }],
    [
      'a Date that differs',
      { a: new Date(1), b: new Date(1) },
      { a: new Date(1), b: new Date(2) },
      { b: new Date(2) },
    ],
    ['an empty patch for equal objects', { a: { b: 1 } }, { a: { b: 1 } }, {}],
    ['any other root whole, though it is equal', [1], [1], [1]],
    ['null for a root of null', {}, null, null],
  ])('gives %s', (_, before, after, expected) => {
    expect(toMergePatch(before, after)).toStrictEqual(expected);
  });

  test('names the place of what it cannot carry', () => {
    expect(() => toMergePatch<unknown>({ a: { b: 1 } }, { a: { b: null } })).toThrow(
      'A merge patch cannot set null at a.b. Leave the key out, or use diff.',
    );
    expect(() => toMergePatch<unknown>({}, { a: { b: null } })).toThrow('at a.b.');
    expect(() => toMergePatch<unknown>({}, undefined)).toThrow(refusal('unsupported-value'));
  });
});

test.each([mergePatch, toMergePatch] as ((data: unknown, other: unknown) => unknown)[])(
  'cycles, depth and shared parts are refused',
  (call) => {
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    expect(() => call({}, loop)).toThrow(refusal('cycle'));
    expect(() =>
      call(
        {},
        doubling(2000, (next) => ({ next })),
      ),
    ).toThrow(refusal('too-deep'));
    expect(() => call({}, doubling(40))).toThrow(refusal('too-large'));
  },
);
