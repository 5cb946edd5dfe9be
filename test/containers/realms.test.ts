import { runInNewContext } from 'node:vm';
import { append, deep, dig, digAll, each, remove, set, setInPlace } from 'digwell';
import { expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';

function foreign() {
  return runInNewContext(`
    Object.prototype.polluted = 'yes';
    ({
      object: { n: 1 },
      array: [1, 2],
      map: new Map([['n', 1]]),
      set: new Set([1]),
      date: Object.assign(new Date(0), { own: 1 }),
      bytes: new Uint8Array(2),
    })`) as {
    object: { n: number };
    array: number[];
    map: Map<string, number>;
    set: Set<number>;
    date: Date;
    bytes: Uint8Array;
  };
}

test('containers and leaves of another realm are read as our own', () => {
  const data = foreign();
  const found = [
    dig(data, 'object', 'n'),
    dig(data, 'array', -1),
    dig(data, 'map', 'n'),
    dig(data, 'set', 1),
  ];
  expect(found).toEqual([1, 2, 1, 1]);
  expect(digAll(data, each, each)).toEqual([1, 1, 2, 1, 1]);
  expect(digAll(data, deep)).toHaveLength(12);
});

test.each(['polluted', 'constructor', '__proto__', 'toString'])(
  'the Object.prototype of another realm does not show: %s',
  (key) => {
    expect(untyped.dig(foreign(), 'object', key)).toBeUndefined();
  },
);

test('a copy keeps the prototype of its realm', () => {
  const data = foreign();
  const copies = {
    object: set(data, ['object', 'n'], 2).object,
    array: remove(data, ['array', 0]).array,
    map: set(data, ['map', 'n'], 2).map,
    set: append(data, ['set'], 2).set,
  };
  expect(digAll(copies, each, each)).toEqual([2, 2, 2, 1, 2]);
  expect(digAll(data, each, each)).toEqual([1, 1, 2, 1, 1]);
  for (const kind of ['object', 'array', 'map', 'set'] as const) {
    expect(Object.getPrototypeOf(copies[kind])).toBe(Object.getPrototypeOf(data[kind]));
  }
});

test('a write in place stores __proto__ as data in another realm too', () => {
  const data: Record<string, unknown> = foreign().object;
  const prototype: unknown = Object.getPrototypeOf(data);
  setInPlace(data, ['__proto__'], { n: 2 });
  expect(Object.keys(data)).toEqual(['n', '__proto__']);
  expect(Object.getPrototypeOf(data)).toBe(prototype);
});
