import { DefaultMap, digest, fingerprint, ValueMap } from 'digwell';
import { describe, expect, test } from 'vitest';
import { doubling } from '../support/doubling.js';
import { isFullSample } from '../support/sample-size.js';

const tooLarge: unknown = expect.objectContaining({
  name: 'PathError',
  code: 'too-large',
  message: expect.stringMatching(/^Shared parts repeat too often at /) as unknown,
});

const inMap = (next: unknown) =>
  new DefaultMap<string, unknown>(() => 0).set('a', next).set('b', next);

describe.each<[string, (next: unknown) => object]>([
  ['objects', (next) => ({ a: next, b: next })],
  ['arrays', (next) => [next, next]],
  ['Sets', (next) => new Set([[next], [next]])],
  ['Maps', inMap],
])('%s that each hold the next twice', (_, wrap) => {
  test('are refused at 40 levels', () => {
    const value = doubling(40, wrap);
    const map = new ValueMap();
    for (const use of [fingerprint, digest, (key: unknown) => map.set(key, 1)]) {
      expect(() => use(value)).toThrow(tooLarge);
    }
    expect([map.has(value), map.size]).toEqual([false, 0]);
  });

  test('have the fingerprint of their copies at 16', () => {
    const unshared = (levels: number): unknown => {
      if (!levels) return { n: 1 };
      const [a, b] = [unshared(levels - 1), unshared(levels - 1)];
      const shape = wrap(0);
      if (shape instanceof Map) return new Map(Object.entries({ a, b }));
      if (shape instanceof Set) return new Set([[a], [b]]);
      return Array.isArray(shape) ? [a, b] : { a, b };
    };
    expect(fingerprint(doubling(16, wrap)) === fingerprint(unshared(16))).toBe(true);
  });
});

test('a key keeps its shared parts shared, in a copy', () => {
  const key = doubling(18);
  const [stored] = new ValueMap([[key, 1]]).keys();
  expect([stored?.a === stored?.b, stored?.a === key.a]).toEqual([true, false]);
});

test('a table of one row many times has a fingerprint', () => {
  const table = new Array<number[]>(5000).fill(new Array<number>(5000).fill(0));
  expect(fingerprint(table).length).toBe(5000 * 10_002 + 1);
});

test.runIf(isFullSample)('toObject and toJSON refuse 40 levels, and take 10', () => {
  const map = inMap(doubling(40, inMap));
  expect(() => map.toObject()).toThrow(tooLarge);
  expect(() => JSON.stringify(map)).toThrow(tooLarge);
  expect(inMap(doubling(9, inMap)).toObject()).toEqual(doubling(10));
});
