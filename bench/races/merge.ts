import { events } from '../../test/support/webhooks.js';
import type { Tree } from '../data.js';
import { race } from '../race.js';

function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

function merged(left: unknown, right: unknown): unknown {
  if (!isTree(left) || !isTree(right)) return right;
  const entries = Object.keys(right).map((key) => [key, merged(left[key], right[key])] as const);
  return { ...left, ...Object.fromEntries(entries) };
}

const replace = (_: unknown[], right: unknown[]) => right;

export const merge = race({
  title: '`merge`, two payloads of one event',
  limit: 0.8,
  cases: () =>
    events.flatMap(({ examples }) =>
      examples.slice(1).map((right, index) => ({ left: examples[index] as Tree, right })),
    ),
  expected: ({ left, right }) => merged(left, right),
  contenders: {
    async digwell() {
      const { merge } = await import('digwell');
      return ({ left, right }) => merge(left, right);
    },
    async remeda() {
      const { mergeDeep } = await import('remeda');
      return ({ left, right }) => mergeDeep(left, right);
    },
    async Ramda() {
      const { mergeDeepRight } = await import('ramda');
      return ({ left, right }) => mergeDeepRight(left, right);
    },
    async '@fastify/deepmerge (clones)'() {
      const { default: create } = await import('@fastify/deepmerge');
      const merge = create({ mergeArray: () => replace });
      return ({ left, right }) => merge(left, right);
    },
    async 'deepmerge-ts'() {
      const merge = (await import('deepmerge-ts')).deepmergeCustom({ mergeArrays: false });
      return ({ left, right }) => merge(left, right);
    },
    async 'deepmerge (clones)'() {
      const { default: merge } = await import('deepmerge');
      return ({ left, right }) => merge(left, right, { arrayMerge: replace });
    },
  },
});
