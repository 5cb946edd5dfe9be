import { DefaultMap, ValueMap } from 'digwell';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';

const mapOf = (...entries: [unknown, unknown][]) =>
  new DefaultMap<unknown, unknown>(() => 0, { entries });

function chain(levels: number) {
  let map = mapOf(['k', 1]);
  for (let level = 1; level < levels; level++) map = mapOf(['k', map]);
  return map;
}

test('converts every kind of nested Map, and one that appears twice', () => {
  const shared = new Map([[1, new ValueMap([['x', true]])]]);
  const foreign: unknown = runInNewContext('new Map([["y", null]])');
  expect(mapOf(['a', shared], ['b', shared], ['c', foreign]).toObject()).toStrictEqual({
    a: { 1: { x: true } },
    b: { 1: { x: true } },
    c: { y: null },
  });
});

test('shares all other values, and keeps undefined', () => {
  for (const value of [[new Map()], { map: new Map() }, new Set(), new Date(), undefined]) {
    const object = mapOf(['a', value]).toObject();
    expect(Object.keys(object)).toEqual(['a']);
    expect(object.a).toBe(value);
  }
});

test('takes every key as data', () => {
  const map = mapOf(['__proto__', { x: 1 }], ['constructor', 2], ['toJSON', 3]);
  expect(Object.getPrototypeOf(map.toObject())).toBe(Object.prototype);
  expect(JSON.stringify(map)).toBe('{"__proto__":{"x":1},"constructor":2,"toJSON":3}');
});

test('keeps a symbol key, which toJSON refuses', () => {
  const symbol = Symbol('s');
  const map = mapOf([symbol, 1]);
  expect(map.toObject()).toStrictEqual({ [symbol]: 1 });
  expect(() => JSON.stringify(map)).toThrow(expect.objectContaining({ code: 'invalid-key' }));
});

test('JSON.stringify reaches a DefaultMap anywhere', () => {
  expect(JSON.stringify([mapOf(['a', [{ b: mapOf([1, 2]) }]])])).toBe('[{"a":[{"b":{"1":2}}]}]');
});

test.each([[[1]], [{}], [true], [null], [undefined], [1n]])('refuses the key %s', (key) => {
  expect(() => mapOf(['a', mapOf([key, 1])]).toObject()).toThrow(
    expect.objectContaining({ name: 'PathError', code: 'invalid-key', path: ['a', key], at: 1 }),
  );
});

test('names the place of a bad key, but not its content', () => {
  expect(() => mapOf(['a', mapOf([['secret'], 1])]).toObject()).toThrow(
    'Cannot use an array as a key at a[…]. Use [...map] for pairs.',
  );
});

test('refuses keys that would collide', () => {
  expect(() => mapOf([1, undefined], ['1', 'b']).toObject()).toThrow(
    expect.objectContaining({ code: 'key-collision', path: ['1'], at: 0 }),
  );
});

test('names a cycle', () => {
  const map = mapOf();
  map.set('a', new Map([['b', map]]));
  for (const convert of [() => map.toObject(), () => JSON.stringify(map)]) {
    expect(convert).toThrow(expect.objectContaining({ code: 'cycle', path: ['a', 'b'] }));
  }
});

test('goes 1,000 levels deep and no further', () => {
  expect(JSON.stringify(chain(1000))).toBe(`${'{"k":'.repeat(1000)}1${'}'.repeat(1000)}`);
  for (const levels of [1001, 100_000]) {
    expect(() => chain(levels).toObject()).toThrow(expect.objectContaining({ code: 'too-deep' }));
  }
});
