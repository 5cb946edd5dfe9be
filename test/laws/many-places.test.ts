// `deep` writes, `pick` and `omit`, against a model that knows nothing but `digEntries`.
import { deep, each, PathError } from 'digwell';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';
import { Box, childrenOf, crowdedScenes, plainTrees } from './arbitraries.js';
import { partsOf, pictureOf } from './picture.js';

type Path = unknown[];

const gone = Symbol('gone');
const mark = Symbol('mark');
const numRuns = sampleSize(2500);

/** Runs a law. It returns false where it has nothing to say, which must not be nearly always. */
function holds(alwaysDeep: boolean, law: (data: object, paths: [Path, ...Path[]]) => boolean) {
  let [telling, slips] = [0, 0];
  fc.assert(
    fc.property(crowdedScenes({ alwaysDeep }), ({ data, paths }) => {
      try {
        if (law(data, paths as [Path])) telling++;
      } catch (error) {
        // A random path now and then looks like a slip, of which the model knows nothing.
        const isSlip =
          error instanceof PathError && /it is an array|Spread a list/.test(error.message);
        if (!isSlip) throw error;
        slips++;
      }
    }),
    { seed: 2, numRuns },
  );
  expect(telling).toBeGreaterThan(numRuns / 20);
  expect(slips).toBeLessThan(numRuns / 100);
}

const matchesOf = (data: unknown, paths: Path[]) =>
  paths.flatMap((path) => (untyped.digEntries(data, ...path) as [Path][]).map(([keys]) => keys));

/** The same, and for a last key also where it holds `undefined`, as a removal takes it. */
function removalsOf(data: unknown, paths: Path[]) {
  const vacant = paths.flatMap((path) =>
    matchesOf(data, [path.slice(0, -1)]).flatMap((keys) => {
      const parent = untyped.dig(data, ...keys);
      const last = path.at(-1);
      const key = Array.isArray(parent) && (last === '0' || last === '1') ? Number(last) : last;
      const index =
        Array.isArray(parent) && typeof key === 'number' && key < 0 ? key + parent.length : key;
      const isThere = childrenOf(parent).some(([own]) => isSameKey(parent, own, index));
      return isThere ? [[...keys, index]] : [];
    }),
  );
  return [...matchesOf(data, paths), ...vacant];
}

function isSameKey(parent: unknown, own: unknown, key: unknown) {
  const isObject = !(parent instanceof Map || parent instanceof Set || Array.isArray(parent));
  return Object.is(own, isObject && typeof key === 'number' ? String(key) : key);
}

/** The data with `edit` applied once at each of the places, children first. */
function model(node: unknown, places: Path[], edit: (value: unknown) => unknown): unknown {
  let value = node;
  if (places.some((keys) => keys.length)) {
    const entries = childrenOf(node)
      .map(([key, child]): [unknown, unknown] => {
        const below = places.filter((keys) => keys.length && isSameKey(node, key, keys[0]));
        return [
          key,
          model(
            child,
            below.map((keys) => keys.slice(1)),
            edit,
          ),
        ];
      })
      .filter(([, child]) => child !== gone);
    const values = entries.map(([, child]) => child);
    if (node instanceof Map) value = new Map(entries);
    else if (node instanceof Set) value = new Set(values);
    else if (Array.isArray(node)) value = values;
    else
      value = Object.setPrototypeOf(
        Object.fromEntries(entries),
        Object.getPrototypeOf(node) as object,
      );
  }
  return places.some((keys) => !keys.length) ? edit(value) : value;
}

const wrap = (value: unknown) => (value instanceof Date ? value : [value]);
const withMark = (list: unknown) =>
  list instanceof Set ? new Set([...list, mark]) : [...((list ?? []) as unknown[]), mark];
const isList = (value: unknown) => value === null || value instanceof Set || Array.isArray(value);

const writes = {
  set: { rest: [mark], edit: () => mark, tail: [] },
  update: { rest: [wrap], edit: wrap, tail: [] },
  remove: { rest: [], edit: () => gone, tail: [] },
  append: { rest: [mark], edit: withMark, tail: [isList] },
};

describe.each(Object.entries(writes))('%s through deep', (title, { rest, edit, tail }) => {
  const name = title as keyof typeof writes;

  function wanted(data: object, path: Path) {
    const places = (name === 'remove' ? removalsOf : matchesOf)(data, [path]);
    return {
      places,
      hitsRoot: places.some((keys) => !keys.length),
      result: model(data, places, edit),
    };
  }

  test('writes once at each match of digEntries, and shares the rest', () => {
    holds(true, (data, [start]) => {
      const path = [...start, ...tail];
      const { places, result } = wanted(deepFreeze(data), path);
      if (result === gone) return false;
      const before = pictureOf(data);
      const next = untyped[name](data, path, ...rest);
      expect(pictureOf(next)).toEqual(pictureOf(result));
      expect(pictureOf(data)).toEqual(before);
      const [old, kept] = [new Set(partsOf(data)), new Set(partsOf(next))];
      expect(partsOf(result).filter((part) => old.has(part) && !kept.has(part))).toEqual([]);
      return places.length > 0;
    });
  });

  test('does the same in place, or nothing', () => {
    holds(true, (data, [start]) => {
      const path = [...start, ...tail];
      const { places, hitsRoot, result } = wanted(data, path);
      const after = pictureOf(hitsRoot ? data : result);
      const write = () => untyped[`${name}InPlace`](data, path, ...rest);
      if (hitsRoot) expect(write).toThrow(PathError);
      else expect(write() === data).toBe(true);
      expect(pictureOf(data)).toEqual(after);
      return places.length > 0;
    });
  });
});

describe('omit', () => {
  test('leaves no omitted place, and shares the rest', () => {
    holds(false, (data, paths) => {
      const places = removalsOf(deepFreeze(data), paths);
      const result = model(data, places, () => gone);
      if (result === gone) return false;
      const next = untyped.omit(data, ...paths);
      expect(pictureOf(next)).toEqual(pictureOf(result));
      const [old, kept] = [new Set(partsOf(data)), new Set(partsOf(next))];
      expect(partsOf(result).filter((part) => old.has(part) && !kept.has(part))).toEqual([]);
      return places.length > 1;
    });
  });

  test('is remove, for one path', () => {
    holds(false, (data, [path]) => {
      if (path.includes(deep)) return false;
      const next = untyped.omit(data, path);
      expect(pictureOf(next)).toEqual(pictureOf(untyped.remove(data, path)));
      return next !== data;
    });
  });
});

describe('pick', () => {
  const leavesOf = (value: unknown): unknown[] =>
    typeof value === 'object' && value && !(value instanceof Date)
      ? childrenOf(value).flatMap(([, child]) => leavesOf(child))
      : [value];

  test('reads the same at every picked path, unless its keys have closed up', () => {
    holds(false, (data, paths) => {
      const next = untyped.pick(deepFreeze(data), ...paths);
      const stable = matchesOf(data, paths).filter((keys) =>
        keys.every((_, at) => {
          const parent = untyped.dig(data, ...keys.slice(0, at));
          return !Array.isArray(parent) && !(parent instanceof Set);
        }),
      );
      for (const keys of stable) {
        expect(Object.is(untyped.dig(next, ...keys), untyped.dig(data, ...keys))).toBe(true);
      }
      return stable.length > 0;
    });
  });

  test('holds every match, and no leaf that lies outside them', () => {
    holds(false, (data, paths) => {
      const next = untyped.pick(data, ...paths);
      const matches = paths.flatMap((path) => untyped.digAll(data, ...path) as unknown[]);
      const held = new Set(untyped.digAll(next, deep) as unknown[]);
      expect(matches.filter((match) => !held.has(match))).toEqual([]);
      const named = new Set([null, undefined, ...matches.flatMap(leavesOf)]);
      expect(leavesOf(next).filter((leaf) => !named.has(leaf))).toEqual([]);
      return matches.length > 0;
    });
  });

  test('keeps rows aligned under each', () => {
    holds(false, (data, paths) => {
      if (!Array.isArray(data)) return false;
      expect(untyped.pick(data, ...paths.map((path) => [each, ...path]))).toEqual(
        data.map((row) => untyped.pick(row, ...paths)),
      );
      return data.length > 1;
    });
  });
});

test('unflatten undoes flatten, in any order of its keys', () => {
  fc.assert(
    fc.property(plainTrees, (tree) => {
      const flat = deepFreeze(untyped.flatten(deepFreeze(tree))) as object;
      expect(pictureOf(untyped.unflatten(flat))).toEqual(pictureOf(tree));
      const backwards = untyped.unflatten(Object.entries(flat).reverse());
      expect(new Map(Object.entries(untyped.flatten(backwards) as object))).toEqual(
        new Map(Object.entries(flat)),
      );
      for (const [text, leaf] of Object.entries(flat)) {
        expect(Object.is(untyped.get(tree, text), leaf)).toBe(true);
      }
    }),
    { seed: 3, numRuns },
  );
});

test('no key reaches a prototype', () => {
  const members = () =>
    [Object, Array, Map, Set, Function, Box].flatMap((type) =>
      [type, type.prototype as object].flatMap((one) =>
        Reflect.ownKeys(one).map(
          (key): unknown => Object.getOwnPropertyDescriptor(one, key)?.value,
        ),
      ),
    );
  const before = members();
  const known = new Set<unknown>([
    null,
    ...[Object, Array, Map, Set, Date, Box].map((type): unknown => type.prototype),
  ]);
  holds(true, (data, paths) => {
    const below = paths.filter((path) => path.at(-1) !== deep);
    const results = [
      untyped.pick(data, ...paths),
      untyped.omit(data, ...below),
      ...below.map((path) => untyped.set(data, path, { a: 1 })),
      ...below.slice(0, 1).map((path) => untyped.setInPlace(data, path, { a: 1 })),
    ];
    expect(results.flatMap(partsOf).every((part) => known.has(Object.getPrototypeOf(part)))).toBe(
      true,
    );
    return paths.flat().includes('__proto__');
  });
  const nested = untyped.unflatten({ '__proto__.a': 1, 'constructor.prototype.a': 1 });
  expect(JSON.stringify(nested)).toBe('{"__proto__":{"a":1},"constructor":{"prototype":{"a":1}}}');
  expect(members().map((member, at) => member === before[at])).toEqual(before.map(() => true));
});
