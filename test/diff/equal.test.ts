import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DefaultMap, equal, ValueMap } from 'digwell';
import fc from 'fast-check';
import { observable } from 'mobx';
import { runInNewContext } from 'node:vm';
import { proxyMap } from 'valtio/utils';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { doubling } from '../support/doubling.js';
import { runs } from './arbitraries.js';

class Point {
  constructor(readonly x: number) {}
}
class Spot extends Point {}
class Purse {
  readonly owner = 'Ada';
  readonly #coins: number;
  constructor(coins: number) {
    this.#coins = coins;
  }
  get coins() {
    return this.#coins;
  }
}
class Wallet extends Purse {}
const counts = new WeakMap<object, number>();
class Counter {
  get count() {
    return counts.get(this);
  }
}
const symbol = Symbol('key');
const handler = () => 1;
const bare = (members: object) => Object.assign(Object.create(null) as object, members);
const map = (...entries: [unknown, unknown][]) => new Map(entries);

test.each<[string, unknown, unknown]>([
  ['NaN', [NaN], [NaN]],
  ['the two zeros', { n: 0 }, { n: -0 }],
  ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['undefined and an absent member', { a: 1, b: undefined }, { c: undefined, a: 1 }],
  ['a hole and undefined', new Array(1), [undefined]],
  ['an object with no prototype', bare({ a: 1 }), { a: 1 }],
  [
    'another realm',
    runInNewContext('({ a: [new Date(1), new Set([1])] })'),
    { a: [new Date(1), new Set([1])] },
  ],
  ['symbol keys', { [symbol]: [1] }, { [symbol]: [1] }],
  ['invalid Dates', new Date(NaN), new Date(NaN)],
  ['a Buffer and its bytes', Buffer.from([1]), Uint8Array.of(1)],
  [
    'views of the same bytes',
    new DataView(Uint8Array.of(0, 1).buffer, 1),
    new DataView(Uint8Array.of(1).buffer),
  ],
  ['Sets in another order', new Set([1, { a: 1 }, [2]]), new Set([[2], { a: 1 }, 1])],
  ['Map keys that look alike', map([{}, 1], [{}, 2]), map([{}, 2], [{}, 1])],
  [
    'Maps of other classes',
    new ValueMap([[[1], 2]]),
    new DefaultMap(() => 0, { entries: [[[1], 2]] }),
  ],
  ['observed data', reactive({ a: new Set([1]) }), observable({ a: new Set([1]) })],
  ["valtio's Map", proxyMap([['a', 1]]), map(['a', 1])],
  ['instances of a class', new Point(1), new Point(1)],
  ['Decimals', new Decimal('1.10'), new Decimal(1.1)],
  ['dayjs dates', dayjs(5), dayjs(5)],
  ['URLs', new URL('https://example.com'), new URL('https://example.com/')],
  ['queries', new URLSearchParams('a=1'), new URLSearchParams({ a: '1' })],
  ['errors', new RangeError('x', { cause: [1] }), new RangeError('x', { cause: [1] })],
  ['boxed values', Object(1), Object(1)],
  ['one function', new Set([{ handler }]), new Set([{ handler }])],
])('equal: %s', (_, left, right) => {
  expect([equal(left, right), equal(right, left)]).toEqual([true, true]);
});

test.each<[string, unknown, unknown]>([
  ['null and undefined', { a: null }, {}],
  ['a number and its text', 1, '1'],
  ['an array and an object', [], {}],
  ['a longer array', [1], [1, undefined]],
  ['an inherited member', { toString: Reflect.get({}, 'toString') as unknown }, { a: 1 }],
  ['symbol keys', { [symbol]: 1 }, { [symbol]: 2 }],
  ['an entry that holds undefined', map(['a', undefined]), map()],
  ['a Map and a Set', map([1, true]), new Set([1])],
  ['members that repeat', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ['flags', /a/g, /a/],
  ['sorts of binary data', Uint8Array.of(1), Int8Array.of(1)],
  ['an instance and an object', new Point(1), { x: 1 }],
  ['a subclass', new Point(1), new Spot(1)],
  ['fields', new Point(1), new Point(2)],
  ['URLs', new URL('https://example.com/a'), new URL('https://example.com/b')],
  ['messages', new Error('x'), new Error('y')],
  ['private fields', new Purse(1), new Purse(2)],
  ['inherited private fields', new Wallet(1), new Wallet(2)],
  ['state in a WeakMap', new Counter(), new Counter()],
  ['functions', () => 1, () => 1],
  ['promises', Promise.resolve(), Promise.resolve()],
  ['WeakMaps', new WeakMap(), new WeakMap()],
  ['Headers', new Headers({ a: '1' }), new Headers({ a: '2' })],
  ['a borrowed tag', { [Symbol.toStringTag]: 'Date' }, new Date(0)],
])('not equal: %s', (_, left, right) => {
  expect([equal(left, right), equal(right, left), equal(left, left)]).toEqual([false, false, true]);
});

test('no default factory runs', () => {
  const lists = new DefaultMap<string, number>(() => 0, { entries: [['a', 0]] });
  expect(equal(map(['b', 0]), lists)).toBe(false);
  expect([...lists.keys()]).toEqual(['a']);
});

describe.each<[string, (next: unknown) => object]>([
  ['objects', (next) => ({ next })],
  ['arrays', (next) => [next]],
  ['Sets', (next) => new Set([next])],
  ['Map keys', (next) => map([next, 1])],
  ['shared members', (next) => ({ a: next, b: next })],
  ['shared members that look alike', (next) => new Set([[next], [next]])],
])('in %s', (_, wrap) => {
  test('any depth is compared', () => {
    const tower = (n: number) => doubling(10_000, wrap, { n });
    expect([equal(tower(1), tower(1)), equal(tower(1), tower(2))]).toEqual([true, false]);
  });
});

describe('cycles', () => {
  /** Nodes that each know both their neighbours. */
  function ring(labels: number[]) {
    const nodes = labels.map((label) => ({ label, near: new Set<unknown>() }));
    nodes.forEach(({ near }, at) => near.add(nodes.at(at - 1)).add(nodes[(at + 1) % nodes.length]));
    return nodes[0];
  }

  test('are equal if no walk can tell them apart', () => {
    const once: unknown[] = [1];
    once.push(once);
    const twice: unknown[] = [1];
    twice.push([1, twice]);
    expect(equal(once, twice)).toBe(true);
    expect(equal(new Set([once]), new Set([twice]))).toBe(true);
    expect(equal(once, [1, [2, once]])).toBe(false);
  });

  test('a graph of Sets equals its copy, whatever the order of their members', () => {
    const links = fc.array(fc.uniqueArray(fc.nat(5), { maxLength: 3 }), {
      minLength: 6,
      maxLength: 6,
    });
    fc.assert(
      fc.property(links, (targets) => {
        const [left, right] = [targets, targets.map((some) => some.toReversed())].map((all) => {
          const nodes = all.map(() => new Set<unknown>());
          for (const [at, some] of all.entries()) for (const to of some) nodes[at]?.add(nodes[to]);
          return nodes[0];
        });
        expect(equal(left, right)).toBe(true);
      }),
      runs(1000),
    );
  });

  test('through Sets, members that look alike are told apart by what they lead to', () => {
    expect(equal(ring([0, 1, 2, 3, 1]), ring([0, 1, 3, 2, 1]))).toBe(true);
    expect(equal(ring([0, 1, 2, 3, 1]), ring([0, 1, 2, 4, 1]))).toBe(false);
  });

  test('a long ring of nodes that look alike ends', () => {
    const labels = (odd: number) =>
      Array.from({ length: 3000 }, (_, at) => (at === 1500 ? odd : 0));
    expect(equal(ring(labels(1)), ring(labels(1)))).toBe(true);
    expect(equal(ring(labels(1)), ring(labels(2)))).toBe(false);
  });
});

test('large Sets of objects are compared without trying each pair', () => {
  let reads = 0;
  const members = () =>
    Array.from({ length: 2000 }, (_, n) => ({
      get n() {
        reads++;
        return n;
      },
    }));
  expect(equal(new Set(members()), new Set(members().reverse()))).toBe(true);
  expect(reads).toBeLessThan(10 * 2000);
});
