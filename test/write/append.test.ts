import { append, DefaultMap, each, prepend } from 'digwell';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';

const post = deepFreeze({ tags: ['a'], meta: {} });

test('items go to the end or the start, in the order given', () => {
  expect(append(post, ['tags'], 'b', 'c').tags).toEqual(['a', 'b', 'c']);
  expect(prepend(post, 'tags', 'b', 'c').tags).toEqual(['b', 'c', 'a']);
  expect(append([1], [], 2)).toEqual([1, 2]);
  expect(append(post, ['tags'], 'b').meta).toBe(post.meta);
});

test('an item is one element, even an array or undefined', () => {
  expect(append([[1]], [], [2, 3])).toEqual([[1], [2, 3]]);
  expect(prepend([[1]], [], [2, 3])).toEqual([[2, 3], [1]]);
  expect(append([1, undefined], [], undefined)).toStrictEqual([1, undefined, undefined]);
});

test('no items change nothing', () => {
  expect(append(post, ['tags'])).toBe(post);
  expect(prepend(post, ['tags'])).toBe(post);
});

test('a missing array is created, with its parents', () => {
  const bare: { meta?: { tags?: string[] | null } } = {};
  const nulled: typeof bare = { meta: { tags: null } };
  expect(append(bare, ['meta', 'tags'], 'a', 'b')).toEqual({ meta: { tags: ['a', 'b'] } });
  expect(prepend(nulled, ['meta', 'tags'], 'a', 'b')).toEqual({ meta: { tags: ['a', 'b'] } });
});

test('each match gets an array of its own', () => {
  const posts: { tags?: string[] }[] = [{}, {}];
  const [first, second] = append(posts, [each, 'tags'], 'a');
  expect([first, second]).toEqual([{ tags: ['a'] }, { tags: ['a'] }]);
  expect(first?.tags).not.toBe(second?.tags);
});

test('append adds to a Set what it lacks', () => {
  const data = { seen: new Set(['a', 'b']) };
  expect([...append(data, ['seen'], 'c', 'a', 'c').seen]).toEqual(['a', 'b', 'c']);
  expect(append(data, ['seen'], 'a')).toBe(data);
  expect(data.seen.size).toBe(2);
});

test('the factory of a DefaultMap gives the list to start from', () => {
  const sets = new DefaultMap((key: string) => new Set([key]));
  const lists = new DefaultMap((key: string) => [key]);
  expect([...append(sets, ['a'], 'b')]).toEqual([['a', new Set(['a', 'b'])]]);
  expect([...prepend(lists, ['a'], 'b')]).toEqual([['a', ['b', 'a']]]);
  expect([sets.size, lists.size]).toEqual([0, 0]);
});

test.each([['text'], [0], [{}], [new Map()], [new Uint8Array(1)]])('%o is not a list', (list) => {
  expect(failure(() => untyped.append({ list }, ['list'], 1)).code).toBe('not-list');
  expect(failure(() => untyped.prepend({ list }, ['list'], 1)).code).toBe('not-list');
});

test('a long array does not overflow the stack', () => {
  const long = new Array<number>(300_000).fill(0);
  expect(prepend(long, [], 1)).toHaveLength(300_001);
  expect(untyped.prependInPlace(long, [], 1)).toHaveLength(300_001);
});
