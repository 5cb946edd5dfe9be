import { byIndex, drop, matchBy, sum } from 'digwell';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

describe.each(['merge', 'override', 'mergeInPlace'] as const)('in a layer of %s', (name) => {
  const mapOf = (value: object) => new Map(Object.entries(value));

  test.each<[string, object, object[], object]>([
    ['removes the key', { h: { a: 1, b: 2 } }, [{ h: { a: drop } }], { h: { b: 2 } }],
    ['removes a key that holds undefined', { a: undefined }, [{ a: drop }], {}],
    ['removes an entry', mapOf({ a: 1, b: 2 }), [mapOf({ a: drop, c: drop })], mapOf({ b: 2 })],
    ['adds no key', { a: 1 }, [{ b: drop }], { a: 1 }],
    ['is left out of a new part', {}, [{ h: { i: { a: drop, b: 1 } } }], { h: { i: { b: 1 } } }],
    ['and of one that replaces', { h: null }, [{ h: mapOf({ a: drop }) }], { h: new Map() }],
    ['undoes an earlier layer', {}, [{ a: 1 }, { a: drop }], {}],
    [
      'lets a later layer start afresh',
      { a: { x: 1 } },
      [{ a: drop }, { a: { y: 2 } }],
      { a: { y: 2 } },
    ],
  ])('it %s', (_, base, layers, wanted) => {
    expect(untyped[name](structuredClone(base), ...deepFreeze(layers))).toStrictEqual(wanted);
  });
});

test('a drop that removes nothing copies nothing', () => {
  const base = { h: { a: 1 } };
  expect(untyped.dig(untyped.merge(base, { h: { b: drop } }), 'h')).toBe(base.h);
});

test('it is left out after a base that is passed over', () => {
  expect(untyped.merge(undefined, { a: drop, b: 1 })).toStrictEqual({ b: 1 });
});

test('no resolver is asked about it, and no row keeps it', () => {
  expect(untyped.mergeWith({ a: 1, b: 1 }, { a: drop, b: 1 }, sum)).toStrictEqual({ b: 2 });
  const rows = [1, 2].map((id) => ({ id, note: drop }));
  for (const how of [matchBy('id'), byIndex()]) {
    expect(untyped.mergeWith([{ id: 1, note: '' }], rows, how)).toStrictEqual([
      { id: 1 },
      { id: 2 },
    ]);
  }
});

test('a new part is searched for it in linear time, however it shares or loops', () => {
  const ring: Record<string, unknown> = {};
  Object.assign(ring, { a: ring, b: ring });
  let doubled: object = { gone: drop };
  for (let level = 0; level < 60; level++) doubled = { a: doubled, b: doubled };
  const merged = untyped.merge({}, { ring, doubled });
  expect(untyped.dig(merged, 'ring')).toBe(ring);
  expect(untyped.get(merged, `doubled${'.b.a'.repeat(30)}`)).toStrictEqual({});
});
