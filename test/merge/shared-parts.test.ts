import {
  concat,
  dig,
  keepRight,
  matchBy,
  merge,
  mergeAll,
  mergeWith,
  nest,
  rejectConflicts,
  sum,
  union,
} from 'digwell';
import { describe, expect, test } from 'vitest';
import { doubling } from '../support/doubling.js';
import { isFullSample } from '../support/sample-size.js';

const objects = (n: number) => doubling(40, undefined, { n });
const maps = () => doubling(40, (next) => new Map().set('a', next).set('b', next));
const lists = () => doubling(40, (next) => ({ id: 1, a: [next], b: [next] }), { id: 1 });
const range = (length: number) => Array.from({ length }, (_, n) => n);
const atEveryKey = (count: number, make: (n: number) => unknown) =>
  Object.fromEntries(range(count).map((n) => [`k${n}`, make(n)]));

describe('a merge that shared parts would make endless is refused', () => {
  const long = range(100_000);
  const wide = atEveryKey(15, Number);
  const atBottom = (value: unknown) => doubling(40, undefined, value);

  const merges: [string, () => unknown][] = [
    ['merge', () => merge(objects(1), objects(2))],
    ['Maps', () => merge(maps(), maps())],
    ['a resolver', () => mergeWith(objects(1), objects(2), (left) => left)],
    ['mergeAll', () => mergeAll([objects(1), objects(2), objects(3)], sum)],
    ['nest', () => nest([1, 2].map((n) => [['top'], objects(n)]))],
    ['matchBy', () => mergeWith(lists(), lists(), matchBy('id'))],
    ['rejectConflicts', () => mergeWith(objects(1), objects(1), rejectConflicts)],
    ['a wide left', () => merge(atBottom(wide), objects(1))],
    ['a wide right', () => mergeWith(objects(1), atBottom(wide), sum)],
    ['concat of long arrays', () => mergeWith(atBottom(long), atBottom([1]), concat)],
    ['union of long arrays', () => mergeWith(atBottom(long.map(() => 0)), atBottom([1]), union)],
    [
      'a comparison of Sets',
      () => mergeWith(new Set([objects(1)]), new Set([objects(1)]), rejectConflicts),
    ],
  ];

  // Each takes millions of steps to reach the limit.
  test.each(isFullSample ? merges : merges.slice(0, 1))('%s', (_, run) => {
    expect(run).toThrow(
      expect.objectContaining({
        name: 'MergeError',
        code: 'too-large',
        message: expect.stringMatching(/^Shared parts repeat too often at /) as unknown,
      }),
    );
  });
});

describe('shared parts are no error', () => {
  test('on one side, merged with themselves, or under a rule', () => {
    const [left, right] = [objects(1), objects(2)];
    expect(merge(left, { a: { c: 1 } }).b).toBe(left.b);
    expect(merge({ left }, { left }).left).toBe(left);
    expect(mergeWith({ v: left }, { v: right }, { v: keepRight }).v).toBe(right);
  });

  test('where rejectConflicts compares them', () => {
    const right = [objects(1)];
    expect(mergeWith({ v: [objects(1)] }, { v: right }, rejectConflicts).v).toBe(right);
  });

  test('where they repeat some thousands of times', () => {
    const merged = mergeWith(doubling(15), doubling(15), sum);
    expect(dig(merged, ...new Array<string>(15).fill('b'))).toEqual({ n: 2 });
  });

  test.runIf(isFullSample)('where each of very many rows meets the same defaults', () => {
    const defaults = atEveryKey(500, () => 0);
    const rows = range(30_000).map(() => ({ k0: 0 }));
    const merged = mergeWith(
      atEveryKey(rows.length, () => defaults),
      atEveryKey(rows.length, (n) => rows[n]),
      keepRight,
    );
    expect(merged.k29999).toBe(defaults);
  });

  test.runIf(isFullSample)('where a long list names one input again and again', () => {
    const merged = mergeAll(new Array<{ n: number }>(1_000_000).fill({ n: 1 }), sum);
    expect(merged).toEqual({ n: 1_000_000 });
  });
});
