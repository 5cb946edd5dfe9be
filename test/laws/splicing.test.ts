// `insert` and `move` beside `splice`, on a copy of a tree whose lists are held by reference.
import { deep, insert, move, where } from 'digwell';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';

interface Node {
  id: number;
  kids: Node[];
}
type Shape = Shape[];

const settings = { seed: 1, numRuns: sampleSize(2000) };
const shapeOf = (depth: number, minLength = 0): fc.Arbitrary<Shape> =>
  depth ? fc.array(shapeOf(depth - 1), { minLength, maxLength: 3 }) : fc.constant([]);
const trees = shapeOf(3, 1).map((shape) => {
  let id = 0;
  const grow = (kids: Shape): Node => ({ id: id++, kids: kids.map(grow) });
  return deepFreeze(grow(shape));
});

/** Each node, the root first, with the keys that lead to it and its parent. */
function placesIn(node: Node, keys: unknown[] = [], parent = node): Place[] {
  const below = node.kids.flatMap((kid, at) => placesIn(kid, [...keys, 'kids', at], node));
  return [{ node, keys, parent }, ...below];
}
interface Place {
  node: Node;
  keys: unknown[];
  parent: Node;
}
const any = (places: Place[], choice: number) => places[choice % places.length] as Place;

/** Checks that a node of the result is new only if its content is. */
function expectShared(before: Node, after: unknown) {
  const olds = new Map(placesIn(before).map(({ node }) => [JSON.stringify(node), node]));
  for (const { node } of placesIn(after as Node)) {
    expect(olds.get(JSON.stringify(node)) ?? node).toBe(node);
  }
}

test('insert is splice, at every index that is in range', () => {
  fc.assert(
    fc.property(
      trees,
      fc.nat(),
      fc.integer({ min: -4, max: 4 }),
      fc.nat(2),
      (tree, choice, index, count) => {
        const model = structuredClone(tree);
        const { node, keys } = any(placesIn(model), choice);
        const items = Array.from({ length: count }, (_, at) => ({ id: -1 - at, kids: [] }));
        const call = () => untyped.insert(tree, [...keys, 'kids', index], ...items);
        if (Math.abs(index) > node.kids.length) expect(failure(call).code).toBe('out-of-range');
        else {
          node.kids.splice(index, 0, ...items);
          expect(call()).toEqual(model);
          expectShared(tree, call());
        }
      },
    ),
    settings,
  );
});

test('move is two splices, between any two lists', () => {
  const kinds = new Set<string>();
  fc.assert(
    fc.property(
      trees,
      fc.nat(),
      fc.nat(),
      fc.nat(),
      fc.boolean(),
      (tree, one, other, slot, fromEnd) => {
        const model = structuredClone(tree);
        const [from, to] = [any(placesIn(model).slice(1), one), any(placesIn(model), other)];
        const isInside = placesIn(from.node).some(({ node }) => node === to.node);
        const at = from.parent.kids.indexOf(from.node);
        const isLater = from.parent.kids.slice(at + 1).includes(to.node);
        kinds.add(
          isInside ? 'inside' : from.parent === to.node ? 'within' : isLater ? 'later' : 'other',
        );

        from.parent.kids.splice(at, 1);
        const length = to.node.kids.length + 1;
        to.node.kids.splice(slot % length, 0, from.node);
        const index = (slot % length) - (fromEnd ? length : 0);
        const call = () => untyped.move(tree, from.keys, [...to.keys, 'kids', index]);
        if (isInside) expect(failure(call).code).toBe('cycle');
        else {
          expect(call()).toEqual(model);
          expectShared(tree, call());
        }
      },
    ),
    settings,
  );
  expect([...kinds].sort()).toEqual(['inside', 'later', 'other', 'within']);
});

test('by predicates, both put the element just before the match', () => {
  fc.assert(
    fc.property(trees, fc.nat(), fc.nat(), (tree, one, other) => {
      const model = structuredClone(tree);
      const places = placesIn(model).slice(1);
      const [from, to] = [any(places, one), any(places, other)];
      fc.pre(!placesIn(from.node).some(({ node }) => node === to.node));
      from.parent.kids.splice(from.parent.kids.indexOf(from.node), 1);
      const without = structuredClone(model);
      to.parent.kids.splice(to.parent.kids.indexOf(to.node), 0, from.node);
      const [id, before] = [from.node.id, to.node.id];
      expect(move(tree, [deep, where({ id })], [deep, where({ id: before })])).toEqual(model);
      expect(insert(without, [deep, where({ id: before })], from.node)).toEqual(model);
    }),
    settings,
  );
});
