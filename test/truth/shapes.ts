import type { Dice } from './dice.js';

/** A type, in a form that can be printed, walked and filled with values. */
export type Shape =
  | { kind: 'leaf'; type: string; values: unknown[] }
  | { kind: 'union'; members: Shape[] }
  | { kind: 'object' | 'tuple'; fields: Field[] }
  | { kind: 'array' | 'record' | 'map' | 'set'; item: Shape };

export interface Field {
  key: string | number;
  shape: Shape;
  optional: boolean;
}

const leaf = (type: string, ...values: unknown[]): Shape => ({ kind: 'leaf', type, values });
export const nothing = leaf('undefined', undefined);
export const nil = leaf('null', null);
const leaves = [
  leaf('string', '', 'text'),
  leaf('number', 0, 7),
  leaf('boolean', true, false),
  leaf('"on" | "off"', 'on', 'off'),
  leaf('Date', new Date(0)),
];

/** Few names, so that unrelated shapes often share one. */
export const names = ['a', 'b', 'c'];

export function objectShape(dice: Dice, depth: number): Shape & { fields: Field[] } {
  const sure = dice.pick(names);
  const fields = names
    .filter((key) => key === sure || dice.chance(0.5))
    .map((key) => ({ key, shape: anyShape(dice, depth - 1), optional: dice.chance(0.35) }));
  return { kind: 'object', fields };
}

function tupleShape(dice: Dice, depth: number): Shape {
  const length = 1 + dice.below(3);
  const fields = Array.from({ length }, (_, key) => ({
    key,
    shape: anyShape(dice, depth - 1),
    optional: key === length - 1 && dice.chance(0.3),
  }));
  return { kind: 'tuple', fields };
}

/** Two objects that differ in their tag and agree in their first member. */
function taggedShape(dice: Dice, depth: number): Shape {
  const [left, right] = [objectShape(dice, depth), objectShape(dice, depth)];
  const shared = left.fields[0] as Field;
  right.fields = [shared, ...right.fields.filter(({ key }) => key !== shared.key)];
  left.fields.push({ key: 'tag', shape: leaf('"left"', 'left'), optional: false });
  right.fields.push({ key: 'tag', shape: leaf('"right"', 'right'), optional: false });
  return { kind: 'union', members: [left, right] };
}

export function containerShape(dice: Dice, depth: number): Shape {
  const roll = dice.below(20);
  if (roll < 8) return objectShape(dice, depth);
  if (roll < 10) return taggedShape(dice, depth);
  if (roll < 13) return tupleShape(dice, depth);
  const kind = dice.pick(['array', 'array', 'array', 'record', 'record', 'map', 'set'] as const);
  return { kind, item: anyShape(dice, kind === 'set' ? 0 : depth - 1) };
}

export function anyShape(dice: Dice, depth: number): Shape {
  const one = () =>
    depth > 0 && dice.chance(0.7) ? containerShape(dice, depth) : dice.pick(leaves);
  if (dice.chance(0.7)) return one();
  return {
    kind: 'union',
    members: [one(), dice.pick([() => nil, () => nil, () => nothing, one])()],
  };
}

/** The members of a union, or the shape alone. */
export function membersOf(shape: Shape): Exclude<Shape, { kind: 'union' }>[] {
  return shape.kind === 'union' ? shape.members.flatMap(membersOf) : [shape];
}

export function typeOf(shape: Shape): string {
  switch (shape.kind) {
    case 'leaf':
      return shape.type;
    case 'union':
      return shape.members.map(typeOf).join(' | ');
    case 'object':
      return `{ ${shape.fields.map((field) => `${field.key}${field.optional ? '?' : ''}: ${typeOf(field.shape)}`).join('; ')} }`;
    case 'tuple':
      return `[${shape.fields.map((field) => (field.optional ? `(${typeOf(field.shape)})?` : typeOf(field.shape))).join(', ')}]`;
    case 'array':
      return `Array<${typeOf(shape.item)}>`;
    case 'record':
      return `Record<string, ${typeOf(shape.item)}>`;
    case 'map':
      return `Map<string, ${typeOf(shape.item)}>`;
    case 'set':
      return `Set<${typeOf(shape.item)}>`;
  }
}

/** A value of a shape. Unless `exact`, an optional member may be there and hold `undefined`. */
export function valueOf(shape: Shape, dice: Dice, exact: boolean): unknown {
  if (shape.kind === 'leaf') return dice.pick(shape.values);
  if (shape.kind === 'union') return valueOf(dice.pick(shape.members), dice, exact);
  const entries =
    'fields' in shape
      ? shape.fields.flatMap((field): [string | number, unknown][] => {
          if (!field.optional || dice.chance(0.5))
            return [[field.key, valueOf(field.shape, dice, exact)]];
          return !exact && dice.chance(0.25) ? [[field.key, undefined]] : [];
        })
      : names
          .filter(() => dice.chance(0.65))
          .map((key) => [key, valueOf(shape.item, dice, exact)] as const);
  if (shape.kind === 'object' || shape.kind === 'record') return Object.fromEntries(entries);
  if (shape.kind === 'map') return new Map(entries);
  const items = entries.map(([, value]) => value);
  return shape.kind === 'set' ? new Set(items) : items;
}
