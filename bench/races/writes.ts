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
  limit: 1.3,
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

const wrap = (value: unknown) => [value];
const wrapping = byStatement((parent, key) => (parent[key] = wrap(parent[key])));

export const update = race({
  title: '`update`, four keys',
  limit: 1,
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
  limit: 1,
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

const withItem = (list: unknown[]) => [...list, 'new'];
const pushing = byStatement((parent, key) => (parent[key] as unknown[]).push('new'));

export const append = race({
  title: '`append` to a nested array',
  limit: 1,
  cases: lists,
  expected: pushing.expected,
  contenders: {
    async digwell() {
      const append = untyped((await import('digwell')).append);
      return ({ data, keys }) => append(data, keys, 'new');
    },
    async Ramda() {
      const modifyPath = untyped((await import('ramda')).modifyPath);
      return ({ data, keys }) => modifyPath(keys, withItem, data);
    },
    async 'lodash/fp'() {
      const update = untyped((await import('lodash/fp/update.js')).default);
      return ({ data, keys }) => update(keys, withItem, data);
    },
    ...pushing.drafts,
  },
});
