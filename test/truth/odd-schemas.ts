import type { Dice } from './dice.js';

/** A type that is hard to list paths for. It may name `Money` and `Side`. */
export interface Schema {
  type: string;
  /** Makes a value of the type. */
  fill: () => unknown;
  /** Whether each place holds one type, so that a real value tells which. */
  isUniform: boolean;
  hasStringKeys: boolean;
}

class Money {
  cents = 5;
}

const leaves: [string, unknown][] = [
  ['string', 'text'],
  ['string', ''],
  ['number', 7],
  ['number', 0],
  ['Date', new Date(0)],
  ['Money', new Money()],
];

/** Each as a type declares it. */
const keys = ['a', 'name', '"x.y"', '"404"', '200', '"-1"', '"007"', '1.5', '"a]"', '"*"'];
const nameOf = (key: string) => key.replaceAll('"', '');

function schemaOf(type: string, parts: Schema[], fill: () => unknown, more?: Partial<Schema>) {
  return {
    type,
    fill,
    isUniform: parts.every((part) => part.isUniform),
    hasStringKeys: parts.some((part) => part.hasStringKeys),
    ...more,
  };
}

function objectSchema(dice: Dice, depth: number): Schema {
  const fields = [...new Set([dice.pick(keys), dice.pick(keys)])].map((key) => ({
    key,
    schema: anySchema(dice, depth - 1),
    optional: dice.chance(0.3),
  }));
  const members = fields.map(
    ({ key, optional, schema }) => `${key}${optional ? '?' : ''}: ${schema.type}`,
  );
  if (dice.chance(0.2)) members.push('gone?: never');
  return schemaOf(
    `{ ${members.join('; ')} }`,
    fields.map(({ schema }) => schema),
    () =>
      Object.fromEntries(
        fields
          .filter(({ optional }) => !optional || dice.chance(0.7))
          .map(({ key, schema }) => [nameOf(key), schema.fill()]),
      ),
  );
}

function tupleSchema(dice: Dice, depth: number): Schema {
  const [first, rest] = [anySchema(dice, depth - 1), anySchema(dice, depth - 1)];
  const some = () => Array.from({ length: dice.below(3) }, rest.fill);
  const tuple = (type: string, fill: () => unknown[], more?: Partial<Schema>) =>
    schemaOf(type, [first, rest], fill, more);
  return dice.pick([
    tuple(`[${first.type}, ${rest.type}]`, () => [first.fill(), rest.fill()]),
    tuple(`[${first.type}, ...(${rest.type})[]]`, () => [first.fill(), ...some()]),
    tuple(`readonly [(${first.type})?, ...(${rest.type})[]]`, () => [first.fill(), ...some()]),
    tuple(`[...(${rest.type})[], ${first.type}]`, () => [...some(), first.fill()], {
      isUniform: false,
    }),
  ]);
}

function collectionSchema(dice: Dice, depth: number): Schema {
  const item = anySchema(dice, depth - 1);
  const record = (keyType: string, key: string, more?: Partial<Schema>) =>
    schemaOf(`Record<${keyType}, ${item.type}>`, [item], () => ({ [key]: item.fill() }), more);
  const map = (keyType: string, key: unknown, more?: Partial<Schema>) =>
    schemaOf(`Map<${keyType}, ${item.type}>`, [item], () => new Map([[key, item.fill()]]), more);
  return dice.pick([
    schemaOf(`(${item.type})[]`, [item], () => [item.fill(), item.fill()]),
    record('string', 'key', { hasStringKeys: true }),
    record('`data-${string}`', 'data-key', { hasStringKeys: true }),
    record('number', '12'),
    map('string', 'key', { hasStringKeys: true }),
    map('number', 12),
    map('Side', dice.pick(['left', 'r.t'])),
  ]);
}

function unionSchema(dice: Dice, depth: number): Schema {
  const one = dice.pick([objectSchema, tupleSchema])(dice, depth);
  if (dice.chance(0.5)) {
    return { ...one, type: `${one.type} | ${dice.pick(['null', 'Record<string, never>'])}` };
  }
  const other = anySchema(dice, 0);
  const members = [one, dice.pick([objectSchema, tupleSchema])(dice, depth), other];
  return schemaOf(
    members.map(({ type }) => type).join(' | '),
    members,
    () => dice.pick(members).fill(),
    { isUniform: false },
  );
}

function anySchema(dice: Dice, depth: number): Schema {
  if (depth > 0 && dice.chance(0.8)) {
    return dice.pick([objectSchema, tupleSchema, collectionSchema, unionSchema])(dice, depth);
  }
  const [type, value] = dice.pick(leaves);
  return schemaOf(type, [], () => value);
}

/** An object, up to three levels deep, of rest tuples, numeric keys, empty records and the like. */
export function oddSchema(dice: Dice): Schema {
  return objectSchema(dice, 3);
}
