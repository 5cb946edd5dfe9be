import { each, oneOf } from 'digwell';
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

/** Data of all container kinds, with no part shared, and a path that mostly follows it. */
export function scenes(selectors: boolean) {
  const steps = fc.array(stepOf(selectors), { minLength: 1, maxLength: 3 });
  return fc.tuple(containerOf(treeOf(2)), steps).map(([data, choices]) => {
    let node: unknown = data;
    const path = choices.map(({ child, otherwise }) => {
      const children = childrenOf(node);
      const chosen = child === null ? undefined : children[child % children.length];
      node = (chosen ?? children[0])?.[1];
      return chosen ? chosen[0] : otherwise;
    });
    return { data, path };
  });
}
