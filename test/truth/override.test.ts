import { describe, expect, test } from 'vitest';
import { compile } from '../support/compile.js';
import { exactnesses, sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';
import { diceOf, type Dice } from './dice.js';
import { literal } from './literal.js';
import { membersOf, objectShape, typeOf, valueOf, type Shape } from './shapes.js';

const caseCount = sampleSize(150);

type Members = Record<string, unknown>;

const isObject = (value: unknown): value is Members => value?.constructor === Object;

/** A value as an expression, so that the compiler checks it as it would a user's layer. */
function expression(value: unknown): string {
  if (value instanceof Date) return 'new Date()';
  // The compiler cannot infer a Map of unlike values.
  if (value instanceof Map) return `new ${literal(value)}(${expression([...value])})`;
  if (value instanceof Set) return `new Set(${value.size ? expression([...value]) : ''})`;
  if (Array.isArray(value)) return `[${value.map(expression).join(', ')}]`;
  if (!isObject(value)) return literal(value);
  const members = Object.entries(value).map(([key, child]) => `${key}: ${expression(child)}`);
  return `{ ${members.join(', ')} }`;
}

/** Whether two objects or two Maps of different types can meet anywhere in a shape. */
function canMix(shape: Shape): boolean {
  const members = membersOf(shape);
  const count = (...kinds: string[]) => members.filter(({ kind }) => kinds.includes(kind)).length;
  if (count('object', 'record') > 1 || count('map') > 1) return true;
  return members.some((member) =>
    member.kind === 'object'
      ? member.fields.some((field) => canMix(field.shape))
      : (member.kind === 'record' || member.kind === 'map') && canMix(member.item),
  );
}

/** A layer that the manual allows: any keys of an object that is sure to be there, or else all. */
function validLayer(shape: Shape, dice: Dice, exact: boolean): unknown {
  if (shape.kind !== 'object') return valueOf(shape, dice, exact);
  const fields = shape.fields.filter((field) => !canMix(field.shape) && dice.chance(0.7));
  return Object.fromEntries(
    fields.map(({ key, shape: child, optional }) => [
      key,
      (optional ? valueOf : validLayer)(child, dice, exact),
    ]),
  );
}

/** A value with keys left out at any depth, which may or may not be a layer. */
function thinned(value: unknown, dice: Dice): unknown {
  const thin = (entries: [unknown, unknown][]) =>
    entries
      .filter(() => dice.chance(0.75))
      .map(([key, child]) => [key, thinned(child, dice)] as const);
  if (value instanceof Map) return new Map(thin([...value]));
  return isObject(value) ? Object.fromEntries(thin(Object.entries(value))) : value;
}

/** One line of source for a layer, and one for each thing that it really gave. */
function linesFor(shape: Shape, layer: unknown, id: number, dice: Dice, exact: boolean) {
  const results = [1, 2, 3, 4].map(() => untyped.override(valueOf(shape, dice, exact), layer));
  return [
    `type Base${id} = ${typeOf(shape)};`,
    `(base: Base${id}) => override(base, ${expression(layer)}); // ${id}:call`,
    ...results.map((result) => `(real: ${literal(result)}): Base${id} => real; // ${id}:result`),
  ].join('\n');
}

function judge(layerOf: (shape: Shape, dice: Dice) => unknown, exact: boolean) {
  const dice = diceOf(exact ? 161803 : 141421);
  const cases = Array.from({ length: caseCount }, (_, id) => {
    const shape = objectShape(dice, 3);
    return linesFor(shape, layerOf(shape, dice), id, dice, exact);
  });
  const source = ["import { override } from 'digwell';", ...cases].join('\n');
  const errors = compile(source, { exactOptionalPropertyTypes: exact }).errors();
  const failing = (tag: string) =>
    cases.filter((_, id) => errors.some((error) => error.endsWith(`// ${id}:${tag}`)));
  const broken = errors.filter((error) => !/:(call|result)$/.test(error));
  return { broken, refused: failing('call'), untrue: failing('result') };
}

describe.each(exactnesses)('with exactOptionalPropertyTypes: %s', (exact) => {
  test('a valid layer compiles, and what override gives fits the base', () => {
    const verdict = judge((shape, dice) => validLayer(shape, dice, exact), exact);
    expect(verdict).toEqual({ broken: [], refused: [], untrue: [] });
  });

  test('a layer that makes the result untrue does not compile', () => {
    const { broken, refused, untrue } = judge(
      (shape, dice) => thinned(valueOf(shape, dice, exact), dice),
      exact,
    );
    expect(broken).toEqual([]);
    expect(untrue.filter((source) => !refused.includes(source))).toEqual([]);
    // Both outcomes must be common, or this shows nothing.
    expect(untrue.length).toBeGreaterThan(caseCount / 30);
    expect(refused.length).toBeLessThan(caseCount / 2);
  });
});
