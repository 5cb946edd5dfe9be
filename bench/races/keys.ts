// Reads and writes along plain keys.
import { places, type Key, type Place, type Tree } from '../data.js';
import { floor, race } from '../race.js';

/** Sheds a peer's path types, which cannot follow keys that are known only at run time. */
export const untyped = (call: unknown) => call as (...args: unknown[]) => unknown;

function follow(data: Tree, keys: Key[]) {
  let node = data;
  for (let at = 0; at < keys.length; at++) node = node[keys[at] as Key] as Tree;
  return node;
}

function followOwn(data: Tree, keys: Key[]) {
  let node = data;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at] as Key;
    if (!Object.hasOwn(node, key)) return undefined;
    node = node[key] as Tree;
  }
  return node;
}

function assign(data: Tree, [a, b, c, d]: Place['keys']) {
  (((data[a] as Tree)[b] as Tree)[c] as Tree)[d] = 'new';
}

export const dig = race({
  title: '`dig`, four keys',
  cases: places,
  expected: ({ value }) => value,
  contenders: {
    async digwell() {
      const dig = untyped((await import('digwell')).dig);
      return ({ data, keys }) => dig(data, keys[0], keys[1], keys[2], keys[3]);
    },
    async dlv() {
      const { default: dlv } = await import('dlv');
      return ({ data, keys }): unknown => dlv(data, keys);
    },
    async lodash() {
      const get = untyped((await import('lodash/get.js')).default);
      return ({ data, keys }) => get(data, keys);
    },
    async 'es-toolkit'() {
      const get = untyped((await import('es-toolkit/compat')).get);
      return ({ data, keys }) => get(data, keys);
    },
    async remeda() {
      const prop = untyped((await import('remeda')).prop);
      return ({ data, keys }) => prop(data, keys[0], keys[1], keys[2], keys[3]);
    },
    async Ramda() {
      const { path } = await import('ramda');
      return ({ data, keys }) => path(keys, data);
    },
    async 'dot-prop'() {
      const getProperty = untyped((await import('dot-prop')).getProperty);
      return ({ data, keys }) => getProperty(data, keys);
    },
    [`${floor}unchecked loop`]() {
      return ({ data, keys }) => follow(data, keys);
    },
    [`${floor}loop over own keys`]() {
      return ({ data, keys }) => followOwn(data, keys);
    },
  },
});

export const get = race({
  title: '`get` by string',
  cases: places,
  expected: ({ value }) => value,
  contenders: {
    async digwell() {
      const get = untyped((await import('digwell')).get);
      return ({ data, text }) => get(data, text);
    },
    async lodash() {
      const get = untyped((await import('lodash/get.js')).default);
      return ({ data, text }) => get(data, text);
    },
    async 'dot-prop'() {
      const getProperty = untyped((await import('dot-prop')).getProperty);
      return ({ data, text }) => getProperty(data, text);
    },
  },
});

export const has = race({
  title: '`has`, four keys',
  cases: places,
  expected: () => true,
  contenders: {
    async digwell() {
      const has = untyped((await import('digwell')).has);
      return ({ data, keys }) => has(data, keys[0], keys[1], keys[2], keys[3]);
    },
    async lodash() {
      const has = untyped((await import('lodash/has.js')).default);
      return ({ data, keys }) => has(data, keys);
    },
    async 'es-toolkit'() {
      const has = untyped((await import('es-toolkit/compat')).has);
      return ({ data, keys }) => has(data, keys);
    },
    async 'dot-prop'() {
      const hasProperty = untyped((await import('dot-prop')).hasProperty);
      return ({ data, keys }) => hasProperty(data, keys);
    },
  },
});

export const set = race({
  title: '`set`, four keys',
  cases: places,
  expected({ data, keys }) {
    const copy = structuredClone(data);
    assign(copy, keys);
    return copy;
  },
  contenders: {
    async digwell() {
      const set = untyped((await import('digwell')).set);
      return ({ data, keys }) => set(data, keys, 'new');
    },
    async Ramda() {
      const { assocPath } = await import('ramda');
      return ({ data, keys }) => assocPath(keys, 'new', data);
    },
    async remeda() {
      const setPath = untyped((await import('remeda')).setPath);
      return ({ data, keys }) => setPath(data, keys, 'new');
    },
    async mutative() {
      const { create } = await import('mutative');
      return ({ data, keys }) =>
        create(data, (draft) => {
          assign(draft, keys);
        });
    },
    async 'immer (no freezing)'() {
      const { produce, setAutoFreeze } = await import('immer');
      setAutoFreeze(false);
      return ({ data, keys }) =>
        produce(data, (draft) => {
          assign(draft, keys);
        });
    },
    async 'lodash/fp'() {
      const set = untyped((await import('lodash/fp/set.js')).default);
      return ({ data, keys }) => set(keys, 'new', data);
    },
  },
});
