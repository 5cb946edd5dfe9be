import { DefaultMap } from 'digwell';
import { expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';

const data = { none: null, unset: undefined, zero: 0, text: '', off: false, list: [] };

test.each(['gone', 'gone.below', 'none.below', 'unset', 'list[0]', 'list[*]', 'zero.below'])(
  'get gives the fallback at %s, which is absent',
  (path) => {
    expect(untyped.get(data, path, 'fallback')).toBe('fallback');
  },
);

test.each(['none', 'zero', 'text', 'off'] as const)('get keeps the value at %s', (key) => {
  expect(untyped.get(data, [key], 'fallback')).toBe(data[key]);
});

test('the fallback is given as it is, and is not stored', () => {
  const map = new DefaultMap(() => 0);
  const fallback = () => 1;
  expect(untyped.get(map, ['a'], fallback)).toBe(fallback);
  expect(map.size).toBe(0);
});

test('the index that map and reduce pass to a callback is no fallback', () => {
  expect(['zero', 'gone'].map(untyped.get.bind(null, data))).toEqual([0, undefined]);
  expect(['list', 'gone'].reduce<unknown>(untyped.get, data)).toBeUndefined();
});
