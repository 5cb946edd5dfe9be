// Many places of one payload at once.
import { leavesOf, payloads, textOf, type Key, type Tree } from '../data.js';
import { floor, race } from '../race.js';
import { untyped } from './keys.js';

const cases = () => payloads as Tree[];
const isNode = (value: unknown): value is Tree => typeof value === 'object' && !!value;

/** Every payload with the paths to five evenly spaced leaves, outside arrays, where lodash leaves holes. */
function withPaths() {
  return cases().map((data) => {
    const all = leavesOf(data).filter(([keys]) => keys.every((key) => typeof key === 'string'));
    const leaves = all.filter((_, at) => at % Math.ceil(all.length / 5) === 0);
    return { data, leaves, paths: leaves.map(([keys]) => textOf(keys)) };
  });
}

function parentOf(root: Tree, keys: Key[]) {
  return keys.slice(0, -1).reduce((node, key) => (node[key] ??= {}) as Tree, root);
}

const calling =
  (call: unknown) =>
  ({ data, paths }: { data: Tree; paths: string[] }) =>
    untyped(call)(data, ...paths);

export const pick = race({
  title: '`pick`, five nested paths',
  cases: withPaths,
  expected({ leaves }) {
    const kept = {};
    for (const [keys, leaf] of leaves) parentOf(kept, keys)[keys.at(-1) as Key] = leaf;
    return kept;
  },
  contenders: {
    digwell: async () => calling((await import('digwell')).pick),
    lodash: async () => calling((await import('lodash/pick.js')).default),
    'es-toolkit': async () => calling((await import('es-toolkit/compat')).pick),
  },
});

/** The peers that take a list of keys, and no paths. */
function takingKeys(name: 'pick' | 'omit') {
  type Case = { data: Tree; paths: string[] };
  return {
    async 'es-toolkit'() {
      const call = untyped((await import('es-toolkit'))[name]);
      return ({ data, paths }: Case) => call(data, paths);
    },
    async Ramda() {
      const call = untyped((await import('ramda'))[name]);
      return ({ data, paths }: Case) => call(paths, data);
    },
  };
}

export const pickKeys = race({
  title: '`pick`, three top-level keys',
  cases: () => cases().map((data) => ({ data, paths: Object.keys(data).slice(0, 3) })),
  expected: ({ data, paths }) => Object.fromEntries(paths.map((key) => [key, data[key]])),
  contenders: {
    digwell: async () => calling((await import('digwell')).pick),
    lodash: async () => calling((await import('lodash/pick.js')).default),
    ...takingKeys('pick'),
  },
});

export const omit = race({
  title: '`omit`, five nested paths',
  cases: withPaths,
  expected({ data, leaves }) {
    const copy = structuredClone(data);
    for (const [keys] of leaves) Reflect.deleteProperty(parentOf(copy, keys), keys.at(-1) as Key);
    return copy;
  },
  contenders: {
    digwell: async () => calling((await import('digwell')).omit),
    'lodash (clones)': async () => calling((await import('lodash/omit.js')).default),
    'es-toolkit (clones)': async () => calling((await import('es-toolkit/compat')).omit),
  },
});

export const omitKeys = race({
  title: '`omit`, six top-level keys',
  cases: () =>
    cases()
      .map((data) => ({ data, paths: Object.keys(data).slice(-6) }))
      .filter(({ data }) => Object.keys(data).length >= 6),
  expected: ({ data }) => Object.fromEntries(Object.entries(data).slice(0, -6)),
  contenders: {
    digwell: async () => calling((await import('digwell')).omit),
    lodash: async () => calling((await import('lodash/omit.js')).default),
    ...takingKeys('omit'),
  },
});

/** The leaves under dotted keys, an empty container being one. */
export function dotted(value: unknown, text = ''): [string, unknown][] {
  const entries = isNode(value) ? Object.entries(value) : [];
  if (!entries.length) return [[text, value]];
  return entries.flatMap(([key, child]) => dotted(child, text ? `${text}.${key}` : key));
}

export const flatten = race({
  title: '`flatten`, one payload',
  cases,
  // The libraries spell an index differently, so the leaves are compared.
  comparable: (flat) => Object.values(flat as Tree),
  expected: (data) => Object.fromEntries(dotted(data)),
  contenders: {
    digwell: async () => untyped((await import('digwell')).flatten),
    flat: async () => untyped((await import('flat')).flatten),
    'es-toolkit': async () => untyped((await import('es-toolkit')).flattenObject),
  },
});

export const unflatten = race({
  title: '`unflatten`, one payload',
  // flat can spell no key with a dot, and reads `+1` as 1, so payloads with such keys are left out.
  cases: () =>
    cases()
      .filter((data) => leavesOf(data).every(([keys]) => !/[.+]/.test(keys.join())))
      .map((data) => ({ data, flat: Object.fromEntries(dotted(data)) })),
  expected: ({ data }) => data,
  contenders: {
    async digwell() {
      const unflatten = untyped((await import('digwell')).unflatten);
      return ({ flat }) => unflatten(flat);
    },
    async flat() {
      const { unflatten } = await import('flat');
      return ({ flat }) => unflatten(flat);
    },
  },
});

function collect(node: unknown, key: string, found: unknown[]) {
  if (!isNode(node)) return found;
  if (node[key] !== undefined) found.push(node[key]);
  for (const child of Object.values(node)) collect(child, key, found);
  return found;
}

export const deepRead = race({
  title: '`digAll` with `deep`',
  cases,
  expected: (data) => collect(data, 'id', []),
  contenders: {
    async digwell() {
      const { digAll, deep } = await import('digwell');
      return (data) => untyped(digAll)(data, deep, 'id');
    },
    async 'jsonpath-plus'() {
      const { JSONPath } = await import('jsonpath-plus');
      return (json): unknown => JSONPath({ path: '$..id', json });
    },
    [`${floor}recursion`]: () => (data) => collect(data, 'id', []),
  },
});

/** What an edit makes of the value at a key: `undefined` takes it out. */
type Edit = (value: unknown) => unknown;

/** The recursion that people write by hand: it rebuilds every container. */
function rebuilt(node: unknown, name: string, edit: Edit): unknown {
  if (!isNode(node)) return node;
  if (Array.isArray(node)) return node.map((item) => rebuilt(item, name, edit));
  const copy: Tree = {};
  for (const key of Object.keys(node)) {
    const child = rebuilt(node[key], name, edit);
    const value = key === name ? edit(child) : child;
    if (value !== undefined) copy[key] = value;
  }
  return copy;
}

function deepWrite(
  writer: 'set' | 'update' | 'remove',
  name: string,
  edit: Edit,
  ...rest: unknown[]
) {
  return race({
    title: `\`${writer}\` with \`deep\``,
    cases,
    expected: (data): unknown =>
      JSON.parse(JSON.stringify(data), (key, value) =>
        key === name ? edit(value) : (value as unknown),
      ),
    contenders: {
      async digwell() {
        const digwell = await import('digwell');
        const write = untyped(digwell[writer]);
        return (data) => write(data, [digwell.deep, name], ...rest);
      },
      'recursion by hand': () => (data) => rebuilt(data, name, edit),
      // lodash's customizer can replace a value, but not take out its key.
      ...(writer !== 'remove' && {
        async 'lodash (clones)'() {
          const { default: cloneDeepWith } = await import('lodash/cloneDeepWith.js');
          return (data: Tree): unknown =>
            cloneDeepWith(data, (value, key) => (key === name ? edit(value) : undefined));
        },
      }),
    },
  });
}

const shout = (login: unknown) => `${String(login)}!`;

export const deepSet = deepWrite('set', 'email', () => '***', '***');
export const deepUpdate = deepWrite('update', 'login', shout, shout);
export const deepRemove = deepWrite('remove', 'node_id', () => undefined);
