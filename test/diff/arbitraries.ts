import fc from 'fast-check';
import { sampleSize } from '../support/sample-size.js';

export const runs = (full: number) => ({ seed: 21, numRuns: sampleSize(full) });

// Few keys and few leaves, so that two values often have much in common.
const key = fc.constantFrom('a', 'b', 'id', '0', '-', 'a/~b', '', '__proto__', 'constructor');
const jsonLeaf = fc.constantFrom<unknown>(0, 1, 2, 1.5, 'a', 'b', '', true, null);
const oddLeaf = fc.oneof(
  fc.constantFrom<unknown>(undefined, NaN, -0, 1n),
  fc.nat(1).map((time) => new Date(time)),
  fc.nat(1).map((byte) => Uint8Array.of(byte)),
  fc.constantFrom('a', 'b').map((source) => new RegExp(source)),
);

function values(
  leaf: fc.Arbitrary<unknown>,
  hasCollections: boolean,
  depth = 3,
): fc.Arbitrary<unknown> {
  if (!depth) return leaf;
  const child = values(leaf, hasCollections, depth - 1);
  const some = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { maxLength: 5 });
  const collections = [
    some(fc.tuple(fc.oneof(key, child), child)).map((entries) => new Map(entries)),
    some(child).map((members) => new Set(members)),
  ];
  return fc.oneof(
    leaf,
    some(child),
    some(fc.record({ id: fc.option(fc.nat(4), { nil: undefined }), a: child })).map((rows) =>
      rows.map(({ id, a }) => (id === undefined ? { a } : { id, a })),
    ),
    some(fc.tuple(key, child)).map((entries) => Object.fromEntries(entries)),
    ...(hasCollections ? collections : []),
  );
}

/** A value with some of its parts swapped, dropped, moved or copied, as the dice say. */
function edited(value: unknown, roll: () => number, spare: () => unknown): unknown {
  const luck = roll();
  if (luck === 0) return spare();
  if (luck === 1) return structuredClone(value);
  if (luck === 2 || typeof value !== 'object' || !value) return value;
  const edit = (child: unknown) => edited(child, roll, spare);
  function rearranged<Item>(items: Item[], fresh: () => Item) {
    if (roll() < 3) items.splice(roll(), 1);
    if (roll() < 3) items.splice(roll(), 0, fresh());
    if (roll() < 3) items.splice(roll(), 0, ...items.splice(roll() >> 1, 1));
    return items;
  }
  const entries = (all: [unknown, unknown][]) =>
    rearranged<[unknown, unknown]>(
      all.map(([name, child]): [unknown, unknown] => [
        roll() ? name : structuredClone(name),
        edit(child),
      ]),
      () => ['b', spare()],
    );
  if (Array.isArray(value)) return rearranged(value.map(edit), spare);
  if (value instanceof Set) return new Set(rearranged([...value].map(edit), spare));
  if (value instanceof Map) return new Map(entries([...value]));
  if (value instanceof Date || value instanceof RegExp || value instanceof Uint8Array) return value;
  return Object.fromEntries(entries(Object.entries(value)));
}

function pairs(value: fc.Arbitrary<unknown>): fc.Arbitrary<[unknown, unknown]> {
  const dice = fc.array(fc.nat(9), { minLength: 60, maxLength: 60 });
  const related = fc
    .tuple(value, dice, fc.array(value, { minLength: 2, maxLength: 2 }))
    .map(([before, rolls, spares]): [unknown, unknown] => {
      let at = 0;
      const roll = () => rolls[at++ % rolls.length] ?? 0;
      return [before, edited(before, roll, () => spares[roll() % 2])];
    });
  return fc.oneof({ arbitrary: related, weight: 4 }, fc.tuple(value, value));
}

export const anyPair = pairs(values(fc.oneof(jsonLeaf, oddLeaf), true));
export const jsonPair = pairs(values(jsonLeaf, false));
export const nullFreePair = pairs(
  values(
    jsonLeaf.filter((leaf) => leaf !== null),
    false,
  ),
);

export const viaJson = <Value>(value: Value) => JSON.parse(JSON.stringify(value)) as Value;

export const rows = (length: number, from = 0) =>
  Array.from({ length }, (_, at) => ({ id: from + at, name: `row ${from + at}`, qty: 1 }));
