import { concat, deep, drop, sum } from 'digwell';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const { byIndex, matchBy, mergeAll, mergeWith } = untyped;

describe('matchBy with a function', () => {
  test('matches by what it gives', () => {
    const byTest = matchBy((rule: { test: RegExp }) => String(rule.test), { use: concat });
    const left = [{ test: /a/, use: [1] }, { test: /b/ }];
    expect(mergeWith(left, [{ test: /a/, use: [2] }, { test: /c/ }], byTest)).toEqual([
      { test: /a/, use: [1, 2] },
      { test: /b/ },
      { test: /c/ },
    ]);
  });

  test('compares as a Map does, and matches nothing by undefined', () => {
    const byId = matchBy((item: { id?: unknown }) => item.id);
    const items = () => [{ id: NaN }, { id: [] }, {}];
    expect(mergeWith(items(), items(), byId)).toHaveLength(5);
  });

  test('gives the function one argument, and only objects', () => {
    const calls: unknown[] = [];
    const noting = matchBy((...all: unknown[]) => calls.push(all));
    expect(mergeWith([{ a: 1 }], [null], noting)).toEqual([{ a: 1 }, null]);
    expect(calls).toEqual([[{ a: 1 }]]);
  });

  test('matches a later input by the key that a merged element has by then', () => {
    const byN = matchBy((item: { n: number }) => item.n, sum);
    expect(mergeAll([[{ n: 1 }], [{ n: 1 }], [{ n: 2 }]], byN)).toEqual([{ n: 4 }]);
  });
});

describe('byIndex', () => {
  test.each<[string, unknown, unknown, unknown, unknown]>([
    ['merges objects', [{ a: 1 }], [{ b: 2 }], undefined, [{ a: 1, b: 2 }]],
    ["keeps the left's tail", [1, 2, 3], [9], undefined, [9, 2, 3]],
    ["keeps the right's tail", [1], [9, undefined, 7], undefined, [9, undefined, 7]],
    ['takes undefined for absent', [1, undefined], [undefined, 2], sum, [1, 2]],
    ['settles elements by a resolver', [1, { n: 1 }], [2, { n: 2 }], sum, [3, { n: 3 }]],
    ['settles elements by rules', [{ n: 1, m: 1 }], [{ n: 2, m: 2 }], { n: sum }, [{ n: 3, m: 2 }]],
    ['closes up after drop', [1, 2, 3], [1], () => drop, [2, 3]],
    ['lets the right win any other pair', [1], 'x', undefined, 'x'],
  ])('%s', (_, left, right, how, v) => {
    const inputs = deepFreeze([{ v: left }, { v: right }]);
    expect(mergeWith(...inputs, { v: byIndex(how) })).toStrictEqual({ v });
  });

  test('leaves conflicts to the nearest [deep] resolver, which may be itself', () => {
    expect(mergeWith({ v: [1] }, { v: [2] }, { v: byIndex(), [deep]: sum })).toEqual({ v: [3] });
    expect(mergeWith([[1, 2]], [[3]], byIndex())).toEqual([[3, 2]]);
  });

  test('gives a resolver the index in its path', () => {
    const path = (_left: unknown, _right: unknown, keys: unknown) => keys;
    expect(mergeWith({ v: [1] }, { v: [2] }, byIndex(path))).toEqual({ v: [['v', 0]] });
  });
});
