// The other writes along plain keys.
import { leavesOf, payloads, places, type Key, type Tree } from '../data.js';
import { race } from '../race.js';
import { untyped } from './keys.js';

interface Target {
  data: Tree;
  keys: Key[];
}

/** A write as a statement, for a draft or a clone. */
type Statement = (parent: Tree, key: Key) => void;

function run(statement: Statement, data: Tree, keys: Key[]) {
  let parent = data;
  for (let at = 0; at < keys.length - 1; at++) parent = parent[keys[at] as Key] as Tree;
  statement(parent, keys[keys.length - 1] as Key);
}

/** The right answer, and the libraries that take the statement as it is. */
function byStatement(statement: Statement) {
  return {
    expected: ({ data, keys }: Target) => {
      const copy = structuredClone(data);
      run(statement, copy, keys);
      return copy;
    },
    drafts: {
      async mutative() {
        const { create } = await import('mutative');
        return ({ data, keys }: Target) =>
          create(data, (draft) => {
            run(statement, draft, keys);
          });
      },
      async 'immer (no freezing)'() {
        const { produce, setAutoFreeze } = await import('immer');
        setAutoFreeze(false);
        return ({ data, keys }: Target) =>
          produce(data, (draft) => {
            run(statement, draft, keys);
          });
      },
    },
  };
}

// Each call stores a new number, since some libraries skip a value that is there already.
let stamp = 0;

export const setInPlace = race({
  title: '`setInPlace`, four keys',
  inPlace: true,
  cases: places,
  expected: byStatement((parent, key) => (parent[key] = stamp)).expected,
  contenders: {
    async digwell() {
      const setInPlace = untyped((await import('digwell')).setInPlace);
      return ({ data, keys }) => setInPlace(data, keys, ++stamp);
    },
    async dset() {
      const { dset } = await import('dset');
      return ({ data, keys }) => {
        dset(data, keys, ++stamp);
        return data;
      };
    },
    async lodash() {
      const set = untyped((await import('lodash/set.js')).default);
      return ({ data, keys }) => set(data, keys, ++stamp);
    },
    async 'es-toolkit'() {
      const set = untyped((await import('es-toolkit/compat')).set);
      return ({ data, keys }) => set(data, keys, ++stamp);
    },
    async 'dot-prop'() {
      const setProperty = untyped((await import('dot-prop')).setProperty);
      return ({ data, keys }) => setProperty(data, keys, ++stamp);
    },
  },
});

const nextStamp = () => ++stamp;

export const updateInPlace = race({
  title: '`updateInPlace`, four keys',
  inPlace: true,
  cases: places,
  expected: byStatement((parent, key) => (parent[key] = stamp)).expected,
  contenders: {
    async digwell() {
      const updateInPlace = untyped((await import('digwell')).updateInPlace);
      return ({ data, keys }) => updateInPlace(data, keys, nextStamp);
    },
    async lodash() {
      const update = untyped((await import('lodash/update.js')).default);
      return ({ data, keys }) => update(data, keys, nextStamp);
    },
    async 'es-toolkit'() {
      const update = untyped((await import('es-toolkit/compat')).update);
      return ({ data, keys }) => update(data, keys, nextStamp);
    },
  },
});

/** Removes a key, tells whether it went, and puts it back for the next pass. */
function removing(remove: (data: Tree, keys: Key[]) => unknown) {
  return ({ data, keys, parent, key }: Target & { parent: Tree; key: Key }) => {
    remove(data, keys);
    const isGone = !(key in parent);
    parent[key] = 'back';
    return isGone;
  };
}

export const removeInPlace = race({
  title: '`removeInPlace`, four keys',
  inPlace: true,
  cases: () =>
    places().flatMap(({ data, keys }) => {
      const parent = ((data[keys[0]] as Tree)[keys[1]] as Tree)[keys[2]] as Tree;
      return typeof keys[3] === 'string' ? [{ data, keys, parent, key: keys[3] }] : [];
    }),
  expected: () => true,
  contenders: {
    digwell: async () => removing(untyped((await import('digwell')).removeInPlace)),
    lodash: async () => removing(untyped((await import('lodash/unset.js')).default)),
    'es-toolkit': async () => removing(untyped((await import('es-toolkit/compat')).unset)),
    'dot-prop': async () => removing(untyped((await import('dot-prop')).deleteProperty)),
  },
});

const wrap = (value: unknown) => [value];
const wrapping = byStatement((parent, key) => (parent[key] = wrap(parent[key])));

export const update = race({
  title: '`update`, four keys',
  cases: places,
  expected: wrapping.expected,
  contenders: {
    async digwell() {
      const update = untyped((await import('digwell')).update);
      return ({ data, keys }) => update(data, keys, wrap);
    },
    async Ramda() {
      const modifyPath = untyped((await import('ramda')).modifyPath);
      return ({ data, keys }) => modifyPath(keys, wrap, data);
    },
    async 'lodash/fp'() {
      const update = untyped((await import('lodash/fp/update.js')).default);
      return ({ data, keys }) => update(keys, wrap, data);
    },
    ...wrapping.drafts,
  },
});

const deleting = byStatement((parent, key) => Reflect.deleteProperty(parent, key));

export const remove = race({
  title: '`remove`, four keys',
  // Only keys of objects, since lodash leaves a hole in an array.
  cases: () => places().filter(({ keys }) => typeof keys[3] === 'string'),
  expected: deleting.expected,
  contenders: {
    async digwell() {
      const remove = untyped((await import('digwell')).remove);
      return ({ data, keys }) => remove(data, keys);
    },
    async Ramda() {
      const dissocPath = untyped((await import('ramda')).dissocPath);
      return ({ data, keys }) => dissocPath(keys, data);
    },
    async 'lodash/fp'() {
      const unset = untyped((await import('lodash/fp/unset.js')).default);
      return ({ data, keys }) => unset(keys, data);
    },
    ...deleting.drafts,
  },
});

/** In each payload that has one, the first array that is not empty. */
function lists(): Target[] {
  const isIndex = (key: Key) => typeof key === 'number';
  return (payloads as unknown as Tree[]).flatMap((data) => {
    const [keys] = leavesOf(data).find(([keys]) => keys.some(isIndex)) ?? [];
    return keys ? [{ data, keys: keys.slice(0, keys.findIndex(isIndex)) }] : [];
  });
}

function adding(
  name: 'append' | 'prepend',
  method: 'push' | 'unshift',
  withItem: (list: unknown[]) => unknown,
) {
  const { expected, drafts } = byStatement((parent, key) =>
    (parent[key] as unknown[])[method]('new'),
  );
  return race({
    title: `\`${name}\` to a nested array`,
    cases: lists,
    expected,
    contenders: {
      async digwell() {
        const add = untyped((await import('digwell'))[name]);
        return ({ data, keys }) => add(data, keys, 'new');
      },
      async Ramda() {
        const modifyPath = untyped((await import('ramda')).modifyPath);
        return ({ data, keys }) => modifyPath(keys, withItem, data);
      },
      async 'lodash/fp'() {
        const update = untyped((await import('lodash/fp/update.js')).default);
        return ({ data, keys }) => update(keys, withItem, data);
      },
      ...drafts,
    },
  });
}

export const append = adding('append', 'push', (list) => [...list, 'new']);
export const prepend = adding('prepend', 'unshift', (list) => ['new', ...list]);
