import { dig, each, formatPointer, parsePointer, put } from 'digwell';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

test.each<[string, string[]]>([
  ['', []],
  ['/', ['']],
  ['//x/', ['', 'x', '']],
  ['/rows/0/-/-1/01', ['rows', '0', '-', '-1', '01']],
  ['/~1users~1{id}/~0home', ['/users/{id}', '~home']],
  ['/~01/~10/~0~0', ['~1', '/0', '~~']],
  ['/x.y[0]/*/%2F/ /"/\\/#', ['x.y[0]', '*', '%2F', ' ', '"', '\\', '#']],
  ['/\0\n/😀', ['\0\n', '😀']],
])('%j stands for %j', (pointer, keys) => {
  expect(parsePointer(pointer)).toStrictEqual(keys);
  expect(formatPointer(keys)).toBe(pointer);
});

test.each([
  ['rows/0', 0],
  ['#/rows', 0],
  [' /rows', 0],
  ['/~', 2],
  ['/~/x', 2],
  ['/ok/x~2', 6],
  ['/~0/~~1', 5],
])('%j is malformed at %d', (pointer, position) => {
  expect(failure(() => parsePointer(pointer))).toMatchObject({ code: 'syntax', position });
});

test('any strings survive being written and parsed', () => {
  const key = fc.string({ unit: fc.constantFrom('~', '/', '0', '1', 'a', '$&') });
  fc.assert(
    fc.property(fc.array(key), (keys) => {
      expect(parsePointer(formatPointer(keys))).toStrictEqual(keys);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('integers are written, and selectors refused', () => {
  expect(formatPointer(['rows', 12])).toBe('/rows/12');
  expect(failure(() => untyped.formatPointer(['rows', each]))).toMatchObject({
    code: 'invalid-key',
    at: 1,
  });
});

test('tokens address arrays, and "-" is no index', () => {
  const data = { rows: [{ n: 1 }] };
  expect(dig(data, ...parsePointer('/rows/0/n'))).toBe(1);
  expect(dig(data, ...parsePointer('/rows/-'))).toBeUndefined();
  expect(put(data, parsePointer('/rows/0/n'), 2)).toEqual({ rows: [{ n: 2 }] });
});

test('a URI fragment is refused with the way to take it', () => {
  expect(failure(() => parsePointer('#/a/b')).message).toBe(
    'Expected "/" at position 0 of "#/a/b". For a URI fragment, pass decodeURIComponent(fragment.slice(1)).',
  );
  expect(failure(() => parsePointer('a/b')).message).not.toContain('fragment');
});
