import { PathError } from 'digwell';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';
import { Box, childrenOf, scenes } from './arbitraries.js';
import { partsOf, pictureOf } from './picture.js';

type Write = (data: unknown, path: unknown[]) => unknown;

const [first, second] = [Symbol('first'), Symbol('second')];
const force = { ifMissing: 'force' };
const wrap = (value: unknown) => (Object(value) === value ? first : [value]);

const writers: Record<string, [copying: Write, inPlace: Write]> = {
  set: [(...at) => untyped.set(...at, first), (...at) => untyped.setInPlace(...at, first)],
  put: [(...at) => untyped.put(...at, first), (...at) => untyped.setInPlace(...at, first)],
  'set by force': [
    (...at) => untyped.set(...at, first, force),
    (...at) => untyped.setInPlace(...at, first, force),
  ],
  'update by force': [
    (...at) => untyped.update(...at, wrap, force),
    (...at) => untyped.updateInPlace(...at, wrap, force),
  ],
  update: [(...at) => untyped.update(...at, wrap), (...at) => untyped.updateInPlace(...at, wrap)],
  remove: [untyped.remove, untyped.removeInPlace],
  append: [(...at) => untyped.append(...at, first), (...at) => untyped.appendInPlace(...at, first)],
  prepend: [
    (...at) => untyped.prepend(...at, first),
    (...at) => untyped.prependInPlace(...at, first),
  ],
};

/** The result of a write, or the PathError with which it refused. Any other error fails the test. */
function attempt(write: Write, data: unknown, path: unknown[]) {
  try {
    return write(data, path);
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
}

/** Runs a law. It returns false where it has nothing to say, which must not be nearly always. */
function holds(selectors: boolean, law: (data: object, path: unknown[]) => boolean) {
  let telling = 0;
  fc.assert(
    fc.property(scenes(selectors), ({ data, path }) => {
      if (law(data, path)) telling++;
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(telling).toBeGreaterThan(50);
}

const crossesSet = (data: unknown, path: unknown[]) =>
  path.some((_, at) => untyped.dig(data, ...path.slice(0, at)) instanceof Set);

describe.each(Object.entries(writers))('%s', (name, [copying, inPlace]) => {
  test('never touches its input, frozen or not', () => {
    holds(true, (data, path) => {
      const before = pictureOf(data);
      const open = attempt(copying, data, path);
      const frozen = attempt(copying, deepFreeze(data), path);
      expect(pictureOf(data)).toEqual(before);
      expect(frozen instanceof PathError).toBe(open instanceof PathError);
      return open !== data && !(open instanceof PathError);
    });
  });

  test('shares all that is off the path, and returns the input unless something changed', () => {
    holds(true, (data, path) => {
      const next = attempt(copying, data, path);
      if (next === data || next instanceof PathError) return false;
      expect(pictureOf(next)).not.toEqual(pictureOf(data));
      // Only what lies on the way to a match may be replaced, and only what is in one may go.
      const onPath = path.flatMap((_, at) => untyped.digAll(data, ...path.slice(0, at)));
      const matches = untyped.digAll(data, ...path) as unknown[];
      const allowed = new Set([...onPath, ...matches.flatMap(partsOf), ...partsOf(next)]);
      expect(partsOf(data).filter((part) => !allowed.has(part))).toEqual([]);
      return true;
    });
  });

  test('equals its twin in place, which changes nothing if it fails', () => {
    holds(true, (data, path) => {
      const before = pictureOf(data);
      const next = attempt(copying, data, path);
      const wanted = next instanceof PathError ? before : pictureOf(next);
      const same = attempt(inPlace, data, path);
      expect(pictureOf(data)).toEqual(wanted);
      // `put` takes no options, so only its twin advises one.
      if (same instanceof PathError && name === 'put') {
        same.message = same.message.replace(", or pass { ifMissing: 'force' }", '');
      }
      if (next instanceof PathError) expect(same).toEqual(next);
      else expect(same === data).toBe(true);
      return next !== data && !(next instanceof PathError);
    });
  });

  test('changes no prototype', () => {
    const shared = [Object, Array, Map, Set, Function, Date, Box].flatMap((type): object[] => [
      type,
      type.prototype as object,
    ]);
    const members = () =>
      shared.flatMap((one) =>
        Reflect.ownKeys(one).map(
          (key): unknown => Object.getOwnPropertyDescriptor(one, key)?.value,
        ),
      );
    const before = members();
    holds(true, (data, path) => {
      attempt(copying, data, path);
      const prototypes = partsOf(data).map((part): unknown[] => [
        part,
        Object.getPrototypeOf(part),
      ]);
      attempt(inPlace, data, path);
      expect(prototypes.every(([part, was]) => Object.getPrototypeOf(part) === was)).toBe(true);
      return path.some(
        (key) => key === '__proto__' || key === 'constructor' || key === 'prototype',
      );
    });
    const after = members();
    expect(after.length === before.length && after.every((value, at) => value === before[at])).toBe(
      true,
    );
  });
});

// In a Set the value is the key, so a write there changes the path as well.
describe.each(['set', 'put', 'update', 'setInPlace', 'updateInPlace'] as const)('%s', (name) => {
  const storing =
    (value: unknown): Write =>
    (data, path) =>
      untyped[name](data, path, name.startsWith('update') ? () => value : value);

  test('lets you read what you set', () => {
    holds(false, (data, path) => {
      if (crossesSet(data, path)) return false;
      const next = attempt(storing(first), data, path);
      if (next instanceof PathError) return false;
      expect(untyped.dig(next, ...path)).toBe(first);
      return true;
    });
  });

  test('returns the input, as it was, for what is there', () => {
    holds(false, (data, path) => {
      const value = untyped.dig(data, ...path);
      if (value === undefined) return false;
      const before = pictureOf(data);
      expect(storing(value)(data, path) === data).toBe(true);
      expect(pictureOf(data)).toEqual(before);
      return true;
    });
  });

  test('lets the last value win', () => {
    holds(false, (data, path) => {
      if (crossesSet(data, path)) return false;
      const direct = attempt((...at) => untyped.put(...at, second), data, path);
      const wanted = pictureOf(direct);
      const once = attempt(storing(first), data, path);
      if (once instanceof PathError) return false;
      expect(pictureOf(storing(second)(once, path))).toEqual(wanted);
      return true;
    });
  });
});

describe('reads and writes agree', () => {
  test('update is given the matches of digEntries, in order', () => {
    holds(true, (data, path) => {
      const seen: unknown[][] = [];
      const note = (value: unknown, keys: unknown[]) => (seen.push([...keys, value]), value);
      const next = attempt((...at) => untyped.update(...at, note), data, path);
      if (next instanceof PathError) return false;
      const entries = untyped.digEntries(data, ...path) as [unknown[], unknown][];
      const present = seen.filter((entry) => entry.at(-1) !== undefined);
      expect(pictureOf(present)).toEqual(
        pictureOf(entries.map(([keys, value]) => [...keys, value])),
      );
      expect(next === data).toBe(true);
      return entries.length > 0;
    });
  });

  test('remove takes out one child for a hit, and never fails on a miss', () => {
    holds(false, (data, path) => {
      const next = untyped.remove(data, path);
      if (crossesSet(data, path.slice(0, -1))) return false;
      const [before, after] = [data, next].map(
        (root) => childrenOf(untyped.dig(root, ...path.slice(0, -1))).length,
      );
      if (!untyped.has(data, ...path)) return false;
      expect(after).toBe(Number(before) - 1);
      return true;
    });
  });

  test('dig, has, digOrThrow and digAll tell of the same matches as digEntries', () => {
    holds(true, (data, path) => {
      const entries = untyped.digEntries(deepFreeze(data), ...path) as [unknown[], unknown][];
      const all = untyped.digAll(data, ...path) as unknown[];
      expect(all).toHaveLength(entries.length);
      entries.forEach(([keys, value], at) => {
        expect(Object.is(untyped.dig(data, ...keys), value) && Object.is(all[at], value)).toBe(
          true,
        );
      });
      expect(Object.is(untyped.dig(data, ...path), all[0])).toBe(true);
      expect(untyped.has(data, ...path)).toBe(all.length > 0);
      const strict = attempt((root, keys) => untyped.digOrThrow(root, ...keys), data, path);
      expect(all.length ? Object.is(strict, all[0]) : strict instanceof PathError).toBe(true);
      return all.length > 0;
    });
  });
});
