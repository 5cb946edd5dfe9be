import { expect, test } from 'vitest';
import { compile } from '../support/compile.js';
import { exactnesses, sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';
import { diceOf, type Dice } from './dice.js';
import { oddSchema, type Schema } from './odd-schemas.js';

const declarations = `
import { get, type Dig, type PathsOf } from 'digwell';
declare class Money { cents: number; name: string; round(): Money }
enum Side { Left = 'left', Right = 'r.t' }
type Has<Paths, Path> = Path extends Paths ? true : false;
type FoundAtEach<Data, Path> = Path extends string ? [Path, Dig<Data, Path>] : never;
type Empty<Found> = Found extends [infer Path, undefined] ? Path : never;
`;

const values = ['unknown', 'string', 'number'] as const;

interface Case {
  schema: Schema;
  value: (typeof values)[number];
  /** A value of the schema's type. */
  data: unknown;
}

/** Each place in the data, with the text of the way to it. Indices are spelt either way. */
function placesIn(data: unknown, dice: Dice, start = ''): [string, unknown][] {
  const isPlain = Object.getPrototypeOf(data ?? 0) === Object.prototype;
  const entries: [unknown, unknown][] =
    Array.isArray(data) || data instanceof Map
      ? [...data.entries()]
      : Object.entries(isPlain ? (data as object) : {});
  return entries.flatMap(([key, child]) => {
    const name = String(key);
    const steps = /[."[\]]/.test(name) ? [`[${JSON.stringify(name)}]`] : [`.${name}`];
    if (typeof key === 'number') steps.push(`[${name}]`);
    const path = (start + dice.pick(steps)).replace(/^\./, '');
    return [[path, child] as [string, unknown], ...placesIn(child, dice, path)];
  });
}

/** The claims about one case, a line each. */
function claimsOf({ schema, value, data }: Case, dice: Dice): string[] {
  const listed = `PathsOf<Data, ${value}, 6, Money>`;
  const places = placesIn(data, dice);
  for (const [path, found] of places) expect(untyped.get(data, path)).toBe(found);

  return [
    `(data: Data, path: ${listed}): ${value} | undefined => get(data, path);`,
    `(path: Empty<FoundAtEach<Data, ${listed}>>): never => path;`,
    ...places.flatMap(([path, found]) => {
      const isListed = `(): Has<${listed}, ${JSON.stringify(path)}> =>`;
      if (value === 'unknown' || (typeof found === value && schema.isUniform)) {
        return [`${isListed} true;`];
      }
      // A `${string}` also matches the text of any longer path.
      return typeof found === value || schema.hasStringKeys ? [] : [`${isListed} false;`];
    }),
  ];
}

/** Compiles the claims about each schema, and gives each error with its schema. */
function judge(claimsByType: [string, string[]][], exactOptionalPropertyTypes = false) {
  const blocks = claimsByType.map(([type, claims]) => {
    const lines = claims.map((claim) => `${claim} // ${type}`).join('\n');
    return `{ type Data = ${type};\n${lines}\n}`;
  });
  return compile(declarations + blocks.join('\n'), { exactOptionalPropertyTypes }).errors();
}

test.each(exactnesses)(
  'get takes each listed path, and real paths are listed by value (exactOptionalPropertyTypes: %s)',
  (exact) => {
    const dice = diceOf(exact ? 161803 : 141421);
    const claimsByType = Array.from({ length: sampleSize(50) }, (): [string, string[]] => {
      const schema = oddSchema(dice);
      const cases = values.map((value) => ({ schema, value, data: schema.fill() }));
      return [schema.type, cases.flatMap((one) => claimsOf(one, dice))];
    });
    expect(judge(claimsByType, exact)).toEqual([]);

    const claims = claimsByType.flatMap(([, claims]) => claims);
    expect(claims.filter((claim) => claim.endsWith('true;')).length).toBeGreaterThan(
      sampleSize(200),
    );
    expect(claims.filter((claim) => claim.endsWith('false;')).length).toBeGreaterThan(
      sampleSize(200),
    );
  },
);

test('the claims fail for data that is not of its type', () => {
  const schema = { type: '{ a: number }', fill: () => ({}), isUniform: true, hasStringKeys: false };
  const dice = diceOf(1);
  const unlisted = claimsOf({ schema, value: 'number', data: { b: 1 } }, dice);
  const wronglyListed = claimsOf({ schema, value: 'number', data: { a: 'text' } }, dice);
  expect(judge([[schema.type, [...unlisted, ...wronglyListed]]])).toHaveLength(2);
});
