import { each } from 'digwell';
import { describe, expect, test } from 'vitest';
import { exactnesses, sampleSize } from '../support/sample-size.js';
import {
  caseOf,
  functions,
  pathCase,
  runOf,
  type Options,
  type Case,
  type PathFunction,
} from './cases.js';
import { diceOf } from './dice.js';
import { expectTruth } from './expect-truth.js';
import { judge } from './judge.js';

const casesPerProgram = sampleSize(200);

describe.each(exactnesses)('with exactOptionalPropertyTypes: %s', (exact) => {
  const seed = exact ? 271828 : 314159;

  test.each(functions)('what %s really gives fits its inferred type', (name) => {
    const dice = diceOf(seed);
    // The compiler takes longest over merges.
    const length = name === 'merge' ? casesPerProgram / 2 : casesPerProgram;
    const cases = Array.from({ length }, () => caseOf(name, dice, exact));
    expectTruth(name, cases, exact);
  });

  test.each(['set', 'update', 'setInPlace', 'updateInPlace'] as const)(
    'with ifMissing, what %s gives fits even where a key is not there',
    (name) => {
      const dice = diceOf(seed + 1);
      const cases = Array.from({ length: casesPerProgram }, (_, index) =>
        pathCase(name, dice, exact, [{ ifMissing: index % 3 ? 'skip' : 'throw' }]),
      );
      expectTruth(name, cases, exact);
    },
  );
});

test.each<[PathFunction, Options]>([
  ['dig', []],
  ['digEntries', []],
  ['remove', []],
  ['put', []],
  ['set', [{ ifMissing: 'skip' }]],
  ['update', [{ ifMissing: 'skip' }]],
])('through a type parameter, %s compiles and what it gives fits', (name, options) => {
  const dice = diceOf(161803);
  const cases = Array.from({ length: casesPerProgram }, () => pathCase(name, dice, false, options));
  expectTruth(
    name,
    cases.map((one) => ({ ...one, isGeneric: true })),
    false,
  );
});

// Rare among generated cases, so kept whatever the seed.
test.each<[PathFunction, string, unknown[], string, unknown, unknown]>([
  ['dig', '[string, Date?]', [-1], 'null', ['a', undefined], null],
  ['update', '[string, Date?]', [-1], 'number', ['a', undefined], 1],
  ['put', '[number]', [1], 'Date | undefined', [1], undefined],

  ['put', '{ a?: number[] }', ['a', each], 'string', {}, 'x'],
  ['set', '[string, number?]', [-1], 'string', ['a', 1], 'x'],

  ['set', 'Map<string, number>', ['a'], 'string', new Map(), 'x'],
])('%s on %s at %o with %s is refused or true', (name, data, segments, value, input, written) => {
  const path = segments
    .map((segment) => (segment === each ? 'each' : JSON.stringify(segment)))
    .join();
  const runs = [runOf(name, input, segments, written)];
  const { broken, lies } = judge(name, [{ data, value, path, valid: false, runs }], false);
  expect([...broken, ...lies]).toEqual([]);
});

test('under exactOptionalPropertyTypes, an optional element does not take undefined', () => {
  const runs = [runOf('set', [1], [each], undefined)];
  const one = { data: '[number?]', value: 'undefined', path: 'each', valid: true, runs };
  expect(judge('set', [one], true).refused).toHaveLength(1);
  expect(judge('set', [one], false)).toMatchObject({ refused: [], lies: [] });
});

test('the judge notices each sort of fault', () => {
  const run = { data: { a: 1 }, value: 2, result: { a: 2 }, seen: [1] };
  const sound: Case = {
    data: '{ a: number }',
    value: 'number',
    path: '"a"',
    valid: true,
    runs: [run],
  };
  const { broken, refused, lies, vague } = judge(
    'update',
    [
      sound,
      { ...sound, runs: [{ ...run, data: {} }] },
      { ...sound, path: '"typo"' },
      { ...sound, runs: [run, { ...run, result: {} }] },
      { ...sound, runs: [{ ...run, seen: [undefined] }] },
      { ...sound, data: 'unknown' },
    ],
    false,
  );
  expect([broken, refused, lies, vague].map((found) => found.length)).toEqual([1, 1, 2, 1]);
});
