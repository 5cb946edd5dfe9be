import { describe, expect, test } from 'vitest';
import { override, sum } from 'digwell';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const defaults = deepFreeze({ db: { host: 'a', port: 1 }, log: { level: 'info' }, tags: ['x'] });

describe('override', () => {
  test('later layers win, and what no layer names is shared', () => {
    const result = override(defaults, { db: { port: 2 } }, { db: { port: 3 }, tags: [] });
    expect(result).toEqual({ db: { host: 'a', port: 3 }, log: { level: 'info' }, tags: [] });
    expect(result.log).toBe(defaults.log);
  });

  test('with no layer to apply, the result is a new root', () => {
    for (const result of [override(defaults), override(defaults, false, null, undefined)]) {
      expect(result).toEqual(defaults);
      expect(result).not.toBe(defaults);
    }
  });
});

test('every merge passes over an input that is falsy', () => {
  expect(untyped.override({ n: 1 }, '', 0, NaN)).toEqual({ n: 1 });
  expect(untyped.merge(false, { n: 1 }, false)).toEqual({ n: 1 });
  expect(untyped.mergeWith({ n: 1 }, false, sum)).toEqual({ n: 1 });
  expect(untyped.mergeAll([{ n: 1 }, false, { n: 2 }], sum)).toEqual({ n: 3 });
});
