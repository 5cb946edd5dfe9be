import {
  concat,
  deep,
  drop,
  each,
  keepLeft,
  matchBy,
  mergeAll,
  nest,
  sum,
  union,
  ValueMap,
} from 'digwell';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Walk } from '../../src/merge/walk.js';

test('takes any iterable, and passes over missing items', () => {
  function* layers() {
    yield { a: 1 };
    yield undefined;
    yield { a: 2 };
  }
  expect(mergeAll(layers(), sum)).toEqual({ a: 3 });
});

test('lets a dropped key start again', () => {
  expect(mergeAll([{ a: 1 }, { a: 2 }, { a: 3 }], () => drop)).toEqual({ a: 3 });
});

test('never changes what a resolver has seen, though the merge made it', () => {
  const seen: unknown[] = [];
  const list = [{ v: { o: { a: 1 } } }, { v: { o: { b: 1 } } }, { v: 0 }, { v: { o: { c: 1 } } }];
  const merged = mergeAll(list, (left) => {
    seen.push(left);
    return left;
  });
  expect(merged).toEqual({ v: { o: { a: 1, b: 1, c: 1 } } });
  expect(seen).toEqual([{ o: { a: 1, b: 1 } }]);
});

test('nor where a Map equates its keys', () => {
  const key = [1];
  const seen: unknown[] = [];
  const at = (where: number[], value: unknown) => new ValueMap([[where, value]]);
  mergeAll([at(key, { a: 1 }), at(key, { b: 1 }), at([1], 0), at(key, { c: 1 })], (left) => {
    seen.push(left);
    return left;
  });
  expect(seen).toEqual([{ a: 1, b: 1 }]);
});

// Every container that a merge makes is claimed once. Linear work means that a longer list makes
// no more of them: later items go into those already made.
describe('over 50,000 items, each place is copied once', () => {
  const count = 50_000;
  const range = Array.from({ length: count }, (_, n) => n);
  const copies = (run: () => void) => {
    const claim = vi.spyOn(Walk.prototype, 'claim');
    run();
    return claim.mock.calls.length;
  };
  afterEach(() => vi.restoreAllMocks());

  test('new keys', () => {
    const list = range.map((n) => ({ byId: { [`k${n}`]: n } }));
    expect(copies(() => expect(Object.keys(mergeAll(list).byId ?? {})).toHaveLength(count))).toBe(
      2,
    );
  });

  const lists = range.map((n) => ({ o: { list: [n], set: new Set([n]) } }));
  test.each([
    ['concat', () => mergeAll(lists, concat)],
    ['union', () => mergeAll(lists, union)],
    ['concat in a tree', () => mergeAll(lists, { o: { [each]: concat } })],
    ['union in a tree', () => mergeAll(lists, { o: { [each]: union } })],
  ])('%s', (_, run) => {
    const made = copies(() => {
      const { o } = run();
      expect([o?.list.length, o?.set.size]).toEqual([count, count]);
    });
    expect(made).toBe(4);
  });

  test('matchBy, which reads each key once', () => {
    let reads = 0;
    const item = (id: number, n: number) => ({
      get id() {
        reads++;
        return id;
      },
      log: [n],
    });
    const list = range.map((n) => ({ items: [item(-1, n), item(n, n)] }));
    const made = copies(() => {
      const { items } = mergeAll(list, { items: matchBy('id', { log: concat }) });
      expect([items?.length, items?.[0]?.log.length]).toEqual([count + 1, count]);
    });
    expect(made).toBe(4);
    expect(reads).toBeLessThan(4 * count);
  });

  test("beside a caller's resolver, and under keepLeft", () => {
    const list = range.map((n) => ({ n, all: [n], o: n % 2 ? 0 : { [n]: n } }));
    const rules = { n: (a: number, b: number) => a + b, all: concat, o: { [deep]: keepLeft } };
    expect(copies(() => mergeAll(list, rules))).toBe(3);
  });

  test('nest', () => {
    const made = copies(() => {
      const nested = nest(
        range.map((n) => [['a', 'b'], [n]]),
        concat,
      );
      expect(nested.a?.b).toHaveLength(count);
    });
    expect(made).toBe(3);
  });
});
