import { deep, each, oneOf } from 'digwell';
import fc from 'fast-check';

export class Box {
  open() {
    return true;
  }
}

const tag = Symbol('tag');
const names = fc.constantFrom<string | symbol>(
  'a',
  'b',
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  '',
  '0',
  '1',
  tag,
);
const primitive = fc.constantFrom(0, 1, NaN, '', 'text', false, null);

function filled(target: object, entries: [PropertyKey, unknown][]) {
  for (const [key, value] of entries) {
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return target;
}

function containerOf(child: fc.Arbitrary<unknown>): fc.Arbitrary<object> {
  const entries = fc.array(fc.tuple(names, child), { maxLength: 4 });
  const items = fc.array(child, { maxLength: 4 });
  return fc.oneof(
    entries.map((all) => filled({}, all)),
    entries.map((all) => filled(Object.create(null) as object, all)),
    entries.map((all) => filled(new Box(), all)),
    entries.map((all) => new Map(all)),
    items.map((all) => [...all]),
    items.map((all) => new Set(all)),
  );
}

function treeOf(depth: number): fc.Arbitrary<unknown> {
  const leaf = fc.oneof(primitive, primitive, fc.constantFrom(undefined, new Date(0)));
  if (!depth) return leaf;
  const container = containerOf(treeOf(depth - 1));
  return fc.oneof(leaf, container, container);
}

/** A container's children, listed without the library. A leaf has none. */
export function childrenOf(node: unknown): [key: unknown, child: unknown][] {
  if (typeof node !== 'object' || node === null || node instanceof Date) return [];
  if (node instanceof Map || node instanceof Set || Array.isArray(node)) return [...node.entries()];
  return Reflect.ownKeys(node).map((key) => [key, Reflect.get(node, key)]);
}

/** One segment to be: an existing child by its position, or else the stray key or selector. */
function stepOf(selectors: boolean) {
  const stray = fc.oneof(names, fc.integer({ min: -5, max: 4 }), fc.constant(0));
  const selector = fc.oneof(
    fc.constant(each),
    fc.constant((value: unknown) => typeof value === 'object'),
    fc.array(stray, { maxLength: 3 }).map((keys) => oneOf(...keys)),
  );
  return fc.record({
    child: fc.option(fc.nat(11), { freq: selectors ? 2 : 4 }),
    otherwise: selectors ? fc.oneof(stray, selector, selector) : stray,
  });
}

interface Choice {
  child: number | null;
  otherwise: unknown;
}

function pathIn(data: unknown, choices: Choice[]) {
  let node = data;
  return choices.map(({ child, otherwise }) => {
    const children = childrenOf(node);
    const chosen = child === null ? undefined : children[child % children.length];
    node = (chosen ?? children[0])?.[1];
    return chosen ? chosen[0] : otherwise;
  });
}

const choicesOf = (selectors: boolean) =>
  fc.array(stepOf(selectors), { minLength: 1, maxLength: 3 });

/** Data of all container kinds, with no part shared, and a path that mostly follows it. */
export function scenes(selectors: boolean) {
  return fc
    .tuple(containerOf(treeOf(2)), choicesOf(selectors))
    .map(([data, choices]) => ({ data, path: pathIn(data, choices) }));
}

/** The same with several paths, in which `deep` takes the place of a segment, or stands before one. */
export function crowdedScenes({ alwaysDeep }: { alwaysDeep: boolean }) {
  const deepAt = fc.tuple(fc.nat(2), fc.nat(1));
  const route = fc.tuple(
    choicesOf(true),
    fc.array(deepAt, { minLength: alwaysDeep ? 1 : 0, maxLength: 2 }),
  );
  return fc
    .tuple(containerOf(treeOf(3)), fc.array(route, { minLength: 1, maxLength: 3 }))
    .map(([data, routes]) => ({
      data,
      paths: routes.map(([choices, spots]) => {
        const path = pathIn(data, choices);
        for (const [at, replaced] of spots) path.splice(at % path.length, replaced, deep);
        return path;
      }),
    }));
}

/** Any tree of plain objects with string keys and arrays, under keys that are hard to spell. */
export const plainTrees = fc.letrec<{ tree: unknown }>((tie) => {
  const awkward = [
    'a',
    '',
    '0',
    '-1',
    '007',
    '*',
    'a.b',
    '[0]',
    '"',
    '\\',
    '__proto__',
    'constructor',
  ];
  const key = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary', maxLength: 3 }));
  return {
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(primitive, fc.constantFrom(undefined, new Date(0), new Box(), new Map([['a', 1]]))),
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('tree')), { maxLength: 3 }).map((all) => filled({}, all)),
    ),
  };
}).tree;
