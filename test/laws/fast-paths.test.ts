// Each fast path beside a spelling of the same call that only the walkers take.
import { each, oneOf } from 'digwell';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';
import { scenes } from './arbitraries.js';
import { pictureOf } from './picture.js';

const settings = { seed: 1, numRuns: sampleSize(2000) };
const name = fc.constantFrom('a', 'b', 'c', '__proto__', 'constructor', 'toString', 'size');

test('omit of names is omit of one-key paths, and gives its input as often', () => {
  let changed = 0;
  fc.assert(
    fc.property(
      scenes(false),
      fc.array(name, { maxLength: 20, size: 'max' }),
      ({ data }, names) => {
        fc.pre(!Array.isArray(data));
        const [fast, slow] = [
          untyped.omit(data, ...names),
          untyped.omit(data, ...names.map((key) => [key])),
        ];
        expect([pictureOf(fast), fast === data]).toEqual([pictureOf(slow), slow === data]);
        if (fast !== data) changed++;
      },
    ),
    settings,
  );
  expect(changed).toBeGreaterThan(settings.numRuns / 10);
});

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, null),
    fc.array(tie('tree'), { maxLength: 2 }),
    {
      weight: 4,
      arbitrary: fc.array(fc.tuple(name, tie('tree')), { maxLength: 7 }).map(Object.fromEntries),
    },
  ),
}));

test('pick by names, keys and each is pick by the search', () => {
  const path = fc.oneof(
    name,
    fc.array(fc.oneof(name, fc.constant(each)), { minLength: 1, maxLength: 3 }),
  );
  const attempt = (data: unknown, paths: unknown[]) => {
    try {
      return untyped.pick(data, ...paths);
    } catch (error) {
      return String(error);
    }
  };
  fc.assert(
    fc.property(
      fc.oneof(tree, fc.array(tree)),
      fc.array(path, { minLength: 1, maxLength: 3 }),
      (data, paths) => {
        const before = pictureOf(data);
        // A selector that matches nothing picks nothing, but it is for the search.
        const slow = attempt(data, [...paths, [oneOf()]]);
        // As entries, since a key named `constructor` would be taken for the class.
        expect(sorted(attempt(data, paths))).toEqual(sorted(slow));
        expect(pictureOf(data)).toEqual(before);
      },
    ),
    settings,
  );
});

function sorted(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(sorted);
  return Object.entries(value)
    .sort(([one], [other]) => one.localeCompare(other))
    .map(([key, child]) => ({ key, child: sorted(child) }));
}

test('remove by a predicate is remove at the indices that pass, in place too', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 1, 2, null, undefined)), (list) => {
      const passes = (item: unknown, at: number) => !item || at === 3;
      const indices = [...list.keys()].filter(
        (at) => list[at] !== undefined && passes(list[at], at),
      );
      const [data, wanted] = [{ list }, untyped.remove({ list }, ['list', oneOf(...indices)])];
      const fast = untyped.remove(data, ['list', passes]);
      expect([fast, fast === data]).toStrictEqual([wanted, !indices.length]);
      expect(untyped.removeInPlace(structuredClone(data), ['list', passes])).toStrictEqual(wanted);
    }),
    settings,
  );
});
