import { deep, each } from 'digwell';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const objects = {
  function: () => 1,
  Date: new Date(0),
  'subclass of Date': new (class extends Date {})(0),
  RegExp: /a/,
  Promise: Promise.resolve(),
  Uint8Array: new Uint8Array(2),
  Buffer: Buffer.from('ab'),
  ArrayBuffer: new ArrayBuffer(2),
  DataView: new DataView(new ArrayBuffer(2)),
  WeakMap: new WeakMap(),
  WeakSet: new WeakSet(),
  WeakRef: new WeakRef({}),
  'boxed string': Object('ab') as object,
};
for (const leaf of Object.values(objects)) Reflect.set(leaf, 'own', 1);
const primitives = { string: 'ab', empty: '', zero: 0, false: false, bigint: 1n, symbol: Symbol() };

describe.each(Object.entries({ ...objects, ...primitives }))('a leaf: %s', (_, leaf) => {
  const data = { leaf, n: 1 };

  test('is never entered', () => {
    for (const key of ['own', 'length', 0, 'prototype', each]) {
      expect(untyped.has(data, 'leaf', key)).toBe(false);
    }
    expect(untyped.digAll(data, deep)).toHaveLength(3);
  });

  test('is never copied', () => {
    expect(untyped.dig(untyped.set(data, ['n'], 2), 'leaf')).toBe(leaf);
  });

  test('is never overwritten as a parent', () => {
    for (const write of [untyped.put, untyped.update, untyped.append, untyped.setInPlace]) {
      const refusal = failure(() => write(data, ['leaf', 'own'], () => 2));
      expect(refusal).toMatchObject({ code: 'not-container', at: 1 });
    }
    expect(data.leaf).toBe(leaf);
  });
});
