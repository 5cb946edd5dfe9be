import { each, unchecked } from 'digwell';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const force = { ifMissing: 'force' };
const advice = "pass { ifMissing: 'force' }";

describe.each(['set', 'update', 'setInPlace', 'updateInPlace'] as const)('%s', (name) => {
  const write = (data: unknown, path: unknown, value: unknown, options?: unknown) =>
    untyped[name](data, path, name.startsWith('set') ? value : () => value, options);

  test.each<[object, string, object]>([
    [{}, 'rows.1.name', { rows: [undefined, { name: 'x' }] }],
    [{ rows: null }, 'rows[2]', { rows: [undefined, undefined, 'x'] }],
    [{ rows: [1] }, 'rows[3]', { rows: [1, undefined, undefined, 'x'] }],
    [{ home: '' }, 'home.zip', { home: { zip: 'x' } }],
    [{ a: [false] }, 'a[0][1]', { a: [[undefined, 'x']] }],
  ])('makes a place in %j at %s, and the error without it says so', (data, path, wanted) => {
    expect(failure(() => write(data, path, 'x')).message).toContain(advice);
    // A strict comparison tells a hole from `undefined`.
    expect(write(data, path, 'x', force)).toStrictEqual(wanted);
  });

  test('adds the element after the last', () => {
    expect(write([1], [1], 2, force)).toEqual([1, 2]);
  });

  test('stores undefined, once', () => {
    const made = write({ m: new Map(), l: [] }, 'a.b', undefined, force);
    const next = write(write(made, 'm.k', undefined, force), 'l[1]', undefined, force);
    expect(next).toStrictEqual({
      m: new Map([['k', undefined]]),
      l: [undefined, undefined],
      a: { b: undefined },
    });
    for (const path of ['a.b', 'm.k', 'l[0]'])
      expect(write(next, path, undefined, force)).toBe(next);
  });

  test('takes a quoted number for the key of an object', () => {
    expect(write({}, 'users["900000000"]', 1, force)).toEqual({ users: { 900000000: 1 } });
  });

  test('fills a gap up to the limit', () => {
    expect(write([1], [10_001], 2, force)).toHaveLength(10_002);
  });

  test.each<[object, string, string]>([
    [{ a: [1] }, 'a[10002]', 'out-of-range'],
    [{}, 'a[9007199254740991].b', 'out-of-range'],
    [{ a: [1] }, 'a[-2]', 'out-of-range'],
    [{}, 'a[-1]', 'ambiguous-parent'],
    [{ a: [] }, 'a.length', 'invalid-key'],
    [{ a: new Date(0) }, 'a.b', 'not-container'],
  ])('still refuses %j at %s, and so does not advise it', (data, path, code) => {
    const before = structuredClone(data);
    expect(failure(() => write(data, path, 1, force)).code).toBe(code);
    expect(failure(() => write(data, path, 1)).message).not.toContain('force');
    expect(data).toEqual(before);
  });

  test('says that a huge index is an id', () => {
    expect(failure(() => write({}, 'users[900000000]', 1, force)).message).toContain(
      'For an id, use an object and the key "900000000".',
    );
  });

  test('creates nothing on the way to a selector', () => {
    expect(write({ a: 1 }, ['a', each, 'b'], 2, force)).toEqual({ a: 1 });
    expect(write([1, { b: 0 }], [each, 'b'], 2, force)).toEqual([{ b: 2 }, { b: 2 }]);
  });

  test.each(['__proto__.bad', 'constructor[prototype][bad]', "a['__proto__'].bad"])(
    'takes %s for own keys',
    (path) => {
      const next = write({ a: 'text' }, unchecked(path), 1, force);
      expect(untyped.get(next, path)).toBe(1);
      expect(['bad' in {}, 'bad' in Object('')]).toEqual([false, false]);
    },
  );
});

test.each(['put', 'append'] as const)('%s takes no options, and advises none', (name) => {
  expect(failure(() => untyped[name]({}, 'rows[1].a', 1)).message).not.toContain('force');
});

test('a forced write in place takes back a filled gap if a later change fails', () => {
  const lists = [[1], new Proxy([1], { set: () => false })];
  expect(() => untyped.setInPlace(lists, [each, 3], 2, force)).toThrow(TypeError);
  expect(lists[0]).toEqual([1]);
});

test('unchecked returns its argument', () => {
  const names = ['a'];
  expect(unchecked(names)).toBe(names);
  expect(unchecked('a.b')).toBe('a.b');
});
