import { byIndex, deep, PathError, sum } from 'digwell';
import { describe, test } from 'vitest';
import { exactnesses, sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';
import { runOf, type Case, type Run } from './cases.js';
import { diceOf, type Dice } from './dice.js';
import { expectTruth } from './expect-truth.js';
import { routeIn, type Step } from './routes.js';
import {
  anyShape,
  containerShape,
  nil,
  objectShape,
  typeOf,
  valueOf,
  type Shape,
} from './shapes.js';

const length = sampleSize(150);

const deepStep: Step = { segment: deep, source: 'deep', selects: true, trusted: false };

const guardStep: Step = {
  ...deepStep,
  segment: (value: unknown) => typeof value === 'string',
  source: "(value: unknown): value is string => typeof value === 'string'",
};

/** A path through a shape. With `searches`, `deep` takes the place of a stretch of it. */
function stepsIn(shape: Shape, dice: Dice, searches: boolean) {
  const { steps, ends } = routeIn(shape, dice);
  const isGuarded = ends.some((end) => typeOf(end) === 'string') && dice.chance(0.3);
  if (isGuarded) steps.splice(-1, 1, guardStep);
  if (searches) {
    const start = dice.chance(0.7) ? 0 : dice.below(steps.length);
    steps.splice(start, dice.below(steps.length - start), deepStep);
  }
  return { steps, ends };
}

const segmentsOf = (steps: Step[]) => steps.map(({ segment }) => segment);
const sourceOf = (steps: Step[]) => steps.map(({ source }) => source).join(', ');

type Call = (data: unknown, value: unknown) => Run;

function caseOf(
  dice: Dice,
  exact: boolean,
  shapes: [Shape, Shape],
  path: string,
  call: Call,
): Case {
  const runs = [0, 1, 2, 3, 4].flatMap(() => {
    try {
      return [call(valueOf(shapes[0], dice, exact), valueOf(shapes[1], dice, exact))];
    } catch (error) {
      if (error instanceof PathError) return [];
      throw error;
    }
  });
  return { data: typeOf(shapes[0]), value: typeOf(shapes[1]), path, valid: true, runs };
}

const giving =
  (result: (data: unknown, value: unknown) => unknown): Call =>
  (data, value) => ({
    data,
    value,
    result: result(data, value),
    seen: [],
  });

function pathsCase(name: 'pick' | 'omit', dice: Dice, exact: boolean) {
  const shape = containerShape(dice, 2 + dice.below(2));
  const paths = Array.from(
    { length: 1 + dice.below(3) },
    () => stepsIn(shape, dice, dice.chance(0.2)).steps,
  );
  const source = paths.map((steps) => `[${sourceOf(steps)}]`).join(', ');
  const call = giving((data) => untyped[name](data, ...paths.map(segmentsOf)));
  return caseOf(dice, exact, [shape, anyShape(dice, 0)], source, call);
}

function deepCase(
  name: 'set' | 'put' | 'update' | 'remove' | 'setInPlace' | 'removeInPlace',
  dice: Dice,
  exact: boolean,
) {
  const shape = containerShape(dice, 2 + dice.below(2));
  const { steps, ends } = stepsIn(shape, dice, true);
  // With `null` in it, a leaf does not pass for an all-optional object, as the compiler lets it.
  const other: Shape = { kind: 'union', members: [anyShape(dice, 0), nil] };
  const written = name.startsWith('set') ? (ends[0] as Shape) : other;
  const call: Call = (data, value) => {
    const run = runOf(name, data, segmentsOf(steps), value);
    // The stated limit: an updater's parameter is typed as if the matches inside it had kept their type.
    return { ...run, seen: run.seen.filter((seen) => typeof seen !== 'object') };
  };
  const made = caseOf(dice, exact, [shape, written], sourceOf(steps), call);
  return {
    ...made,
    valid: steps[0] === deepStep && !name.startsWith('set') && name !== 'removeInPlace',
  };
}

function holdingList(dice: Dice): Shape {
  const fields = [0, 1]
    .slice(0, 1 + dice.below(2))
    .map((key) => ({ key, shape: anyShape(dice, 1), optional: false }));
  const shape: Shape = dice.chance(0.5)
    ? { kind: 'tuple', fields }
    : { kind: 'array', item: anyShape(dice, 1) };
  return { kind: 'object', fields: [{ key: 'a', shape, optional: dice.chance(0.2) }] };
}

describe.each(exactnesses)('with exactOptionalPropertyTypes: %s', (exact) => {
  const sample = (seed: number, make: (dice: Dice) => Case) => {
    const dice = diceOf(seed + Number(exact));
    return Array.from({ length }, () => make(dice));
  };

  test.each(['pick', 'omit'] as const)('what %s gives fits its inferred type', (name) => {
    expectTruth(
      name,
      sample(1414, (dice) => pathsCase(name, dice, exact)),
      exact,
    );
  });

  test.each(['set', 'put', 'update', 'remove', 'setInPlace', 'removeInPlace'] as const)(
    'through deep, what %s gives fits its inferred type',
    (name) => {
      expectTruth(
        name,
        sample(1732, (dice) => deepCase(name, dice, exact)),
        exact,
      );
    },
  );

  test.each([
    ['flatten', (data: unknown) => untyped.flatten(data)],
    ['unflatten', (data: unknown) => untyped.unflatten(untyped.flatten(data))],
  ])('what %s gives fits its inferred type', (name, call) => {
    const make = (dice: Dice) =>
      caseOf(dice, exact, [objectShape(dice, 3), anyShape(dice, 0)], '', giving(call));
    expectTruth(name, sample(2236, make), exact);
  });

  test('what a merge by index gives fits its inferred type', () => {
    const make = (dice: Dice) => {
      const [left, right] = [holdingList(dice), holdingList(dice)];
      const [source, how] = dice.pick([
        ['byIndex()', byIndex()],
        ['byIndex(sum)', byIndex(sum)],
      ] as const);
      const call = giving((data, value) => untyped.mergeWith(data, value, how));
      return caseOf(dice, exact, [left, right], source, call);
    };
    expectTruth('mergeWith', sample(2645, make), exact);
  });
});

test.each(['pick', 'omit'] as const)(
  'through a type parameter, %s compiles and what it gives fits',
  (name) => {
    const dice = diceOf(2828);
    const cases = Array.from({ length }, () => ({
      ...pathsCase(name, dice, false),
      isGeneric: true,
    }));
    expectTruth(name, cases, false);
  },
);
