import { events } from '../../test/support/webhooks.js';
import { leavesOf, payloads, type Tree } from '../data.js';
import { race } from '../race.js';

function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

type Resolve = (left: unknown, right: unknown) => unknown;

/** Sheds types that cannot follow payloads known only at run time. */
const untyped = (call: unknown) => call as (...args: unknown[]) => Tree;

const replace = <Value>(_: Value, right: Value) => right;

const add: Resolve = (left, right) =>
  typeof left === 'number' && typeof right === 'number' ? left + right : right;

function merged(left: unknown, right: unknown, resolve: Resolve = replace): unknown {
  if (!isTree(left) || !isTree(right)) return resolve(left, right);
  const entries = Object.keys(right).map(
    (key) => [key, merged(left[key], right[key], resolve)] as const,
  );
  return { ...left, ...Object.fromEntries(entries) };
}

/** Each payload beside the next one of its event. */
function neighbours() {
  return events.flatMap(({ examples }) =>
    examples.slice(1).map((right, index) => ({ left: examples[index] as Tree, right })),
  );
}

/** The peers that merge a whole list, with arrays replaced. */
const listMergers = {
  async remeda() {
    const { mergeDeep } = await import('remeda');
    return (list: Tree[]) => list.reduce((left, right) => mergeDeep(left, right));
  },
  async Ramda() {
    const { mergeDeepRight } = await import('ramda');
    return (list: Tree[]) => list.reduce((left, right) => mergeDeepRight(left, right));
  },
  async '@fastify/deepmerge (clones)'() {
    const { default: create } = await import('@fastify/deepmerge');
    const merge = create({ all: true, mergeArray: () => replace });
    return (list: Tree[]) => merge(...list);
  },
  async 'deepmerge-ts'() {
    const merge = (await import('deepmerge-ts')).deepmergeCustom({ mergeArrays: false });
    return (list: Tree[]) => merge(...list);
  },
};

export const merge = race({
  title: '`merge`, two payloads of one event',
  cases: neighbours,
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

export const mergeWith = race({
  title: '`mergeWith`, a resolver that adds numbers',
  cases: neighbours,
  expected: ({ left, right }) => merged(left, right, add),
  contenders: {
    async digwell() {
      const mergeWith = untyped((await import('digwell')).mergeWith);
      return ({ left, right }) => mergeWith(left, right, add);
    },
    async Ramda() {
      const { mergeDeepWith } = await import('ramda');
      return ({ left, right }): unknown => mergeDeepWith(add, left, right);
    },
    async 'lodash (clones)'() {
      const { default: mergeWith } = await import('lodash/mergeWith.js');
      // To lodash, `undefined` means "merge these as usual".
      const resolve: Resolve = (left, right) => (isTree(right) ? undefined : add(left, right));
      return ({ left, right }) => mergeWith({}, left, right, resolve);
    },
  },
});

const joined: Resolve = (left, right) =>
  Array.isArray(left) && Array.isArray(right)
    ? [...(left as unknown[]), ...(right as unknown[])]
    : right;

export const concat = race({
  title: '`mergeWith` and `concat`',
  cases: neighbours,
  expected: ({ left, right }) => merged(left, right, joined),
  contenders: {
    async digwell() {
      const { mergeWith, concat } = await import('digwell');
      return ({ left, right }) => untyped(mergeWith)(left, right, concat);
    },
    async Ramda() {
      const { mergeDeepWith } = await import('ramda');
      return ({ left, right }): unknown => mergeDeepWith(joined, left, right);
    },
    async '@fastify/deepmerge (clones)'() {
      const merge = (await import('@fastify/deepmerge')).default();
      return ({ left, right }) => merge(left, right);
    },
  },
});

const aligned: Resolve = (left, right) =>
  Array.isArray(left) && Array.isArray(right)
    ? Object.assign(
        [...(left as unknown[])],
        right.map((item, at) => merged(left[at], item, aligned)),
      )
    : right;

export const byIndex = race({
  title: '`mergeWith` and `byIndex`',
  cases: neighbours,
  expected: ({ left, right }) => merged(left, right, aligned),
  contenders: {
    async digwell() {
      const { mergeWith, byIndex } = await import('digwell');
      const how = untyped(byIndex)();
      return ({ left, right }) => untyped(mergeWith)(left, right, how);
    },
    async 'lodash (clones)'() {
      const { default: merge } = await import('lodash/merge.js');
      return ({ left, right }) => merge({}, left, right);
    },
    async 'es-toolkit (clones)'() {
      const { toMerged } = await import('es-toolkit');
      return ({ left, right }) => toMerged(left, right);
    },
  },
});

/** Keeps the first sender and adds up the repository's numbers, in the terms of any deep merge. */
function byRules(key: string, left: unknown, right: unknown, merge: typeof merged) {
  if (left === undefined) return right;
  return key === 'sender' ? left : merge(left, right, key === 'repository' ? add : replace);
}

export const ruleTree = race({
  title: '`mergeWith`, a tree of rules',
  cases: neighbours,
  expected({ left, right }) {
    const entries = Object.keys(right).map(
      (key) => [key, byRules(key, left[key], right[key], merged)] as const,
    );
    return { ...left, ...Object.fromEntries(entries) };
  },
  contenders: {
    async digwell() {
      const { mergeWith, keepLeft, sum, deep } = await import('digwell');
      const rules = { sender: keepLeft, repository: { [deep]: sum } };
      return ({ left, right }) => untyped(mergeWith)(left, right, rules);
    },
    async Ramda() {
      const { mergeWithKey, mergeDeepWith } = await import('ramda');
      const merge = (left: unknown, right: unknown, resolve: Resolve = replace): unknown =>
        isTree(left) && isTree(right) ? mergeDeepWith(resolve, left, right) : resolve(left, right);
      const resolve = (key: string, left: unknown, right: unknown) =>
        byRules(key, left, right, merge);
      return ({ left, right }): unknown => mergeWithKey(resolve, left, right);
    },
  },
});

/** A payload as the settings, then three layers that each change one leaf. */
function layeredSettings() {
  return payloads.flatMap((base) => {
    const paths = leavesOf(base)
      .map(([keys]) => keys)
      .filter((keys) => keys.every((key) => typeof key === 'string'));
    const layers = [0.25, 0.5, 0.75].map((share) =>
      paths[Math.floor(paths.length * share)]?.reduceRight<unknown>(
        (inner, key) => ({ [key]: inner }),
        'new',
      ),
    );
    return paths.length ? [[base, ...layers] as Tree[]] : [];
  });
}

export const override = race({
  title: '`override`, three small layers',
  cases: layeredSettings,
  expected: (list) => list.reduce<unknown>((left, right) => merged(left, right), {}),
  contenders: {
    async digwell() {
      const override = untyped((await import('digwell')).override);
      return (list) => override(...list);
    },
    ...listMergers,
  },
});

export const mergeAll = race({
  title: '`mergeAll`, all payloads of one event',
  cases: () => events.map(({ examples }): Tree[] => examples).filter((list) => list.length > 2),
  expected: (list) => list.reduce<unknown>((left, right) => merged(left, right), {}),
  contenders: {
    async digwell() {
      const { mergeAll } = await import('digwell');
      return (list) => mergeAll(list);
    },
    ...listMergers,
  },
});

// Two layers take turns, so that every call has something to change.
export const mergeInPlace = race({
  title: '`mergeInPlace`, a layer of one leaf',
  inPlace: true,
  cases: () =>
    layeredSettings().map(([base, layer]) => {
      const layers = [layer, JSON.parse(JSON.stringify(layer).replace('"new"', '"newer"')) as Tree];
      return { base, target: structuredClone(base), layers, turn: 0 };
    }),
  expected: ({ base, layers, turn }) => merged(base, layers[turn % 2]),
  contenders: {
    digwell: async () => layingOver((await import('digwell')).mergeInPlace),
    lodash: async () => layingOver((await import('lodash/merge.js')).default),
    'es-toolkit': async () => layingOver((await import('es-toolkit')).merge),
  },
});

function layingOver(call: unknown) {
  return (input: { target: unknown; layers: unknown[]; turn: number }) =>
    untyped(call)(input.target, input.layers[++input.turn % 2]);
}
