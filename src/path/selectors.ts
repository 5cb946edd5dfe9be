/** Every kind of selector. The run time and the types each have one table with these keys. */
export type SelectorName = 'each' | 'deep' | 'oneOf' | 'predicate';

/**
 * A path segment that matches every child. In merge rules it stands for any key.
 *
 * @example
 * ```ts
 * digAll({ a: { n: 1 }, b: { n: 2 } }, each, 'n'); // => [1, 2]
 * ```
 */
export const each: unique symbol = /* @__PURE__ */ Symbol.for('digwell.each');

/**
 * A path segment that matches a value and all its descendants. A read lists parents first; a write
 * changes only what is there. In merge rules it names the resolver for every conflict below.
 *
 * @example
 * ```ts
 * digAll({ id: 1, parts: [{ id: 2 }] }, deep, 'id'); // => [1, 2]
 * remove({ id: 1, parts: [{ id: 2, n: 3 }] }, [deep, 'id']); // => { parts: [{ n: 3 }] }
 * ```
 */
export const deep: unique symbol = /* @__PURE__ */ Symbol.for('digwell.deep');

/** The selector that {@link oneOf} returns. */
export interface OneOf<Keys extends readonly unknown[]> {
  readonly 'digwell.oneOf': Keys;
}

/**
 * A path segment that matches the given keys, in that order, where they are present.
 * A write through `oneOf(id)` happens only if `id` is there.
 *
 * @param keys - The keys to match. One that is given twice matches once.
 * @example
 * ```ts
 * digAll({ a: 1, b: 2, c: 3 }, oneOf('c', 'a')); // => [3, 1]
 * ```
 */
// `Offered` is inferred from the slot where the call stands, for completion alone.
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- see `OnceCalled`
export function oneOf<const Keys extends readonly unknown[], Offered = never, Called = unknown>(
  ...keys: Keys | NoInfer<Offered>[]
): [Called] extends [never] ? OneOf<readonly Offered[]> : OneOf<Keys> {
  return { 'digwell.oneOf': keys } as never;
}

/** A test of one child. Any truthy answer is a match. */
export type Test = (child: unknown, key: unknown) => unknown;

/** The children that a selector picks: all of them, those at some keys, or those that pass a test. */
export type Choice = 'all' | readonly unknown[] | Test;

/** All that the walkers know of one kind of selector. */
interface SelectorKind {
  /** What `typeof` says of it. A string or a number is always a key. */
  readonly type: 'symbol' | 'object' | 'function';
  /** Whether a segment of that type is of this kind. */
  recognises(segment: unknown): boolean;
  /** What a segment that it recognises picks. */
  choiceOf(segment: unknown): Choice;
  /** Whether `ifMissing: 'throw'` lets it match nothing: true if that only means an empty container. */
  readonly mayMatchNothing: boolean;
}

const kindsByName: Record<SelectorName, SelectorKind> = {
  each: {
    type: 'symbol',
    recognises: (segment) => segment === each,
    choiceOf: () => 'all',
    mayMatchNothing: true,
  },
  // It also matches the value itself and applies again to each child, which the walkers see to.
  deep: {
    type: 'symbol',
    recognises: (segment) => segment === deep,
    choiceOf: () => 'all',
    mayMatchNothing: false,
  },
  oneOf: {
    type: 'object',
    recognises: (segment: Partial<OneOf<unknown[]>> | null) =>
      !!segment &&
      Object.hasOwn(segment, 'digwell.oneOf') &&
      Array.isArray(segment['digwell.oneOf']),
    choiceOf: (segment: OneOf<unknown[]>) => segment['digwell.oneOf'],
    mayMatchNothing: false,
  },
  predicate: {
    type: 'function',
    recognises: () => true,
    choiceOf: (segment: Test) => segment,
    mayMatchNothing: false,
  },
};

const kinds = /* @__PURE__ */ Object.values(kindsByName);

/** Which kind of selector a segment is, or `undefined` for a key. */
export function selectorKindOf(segment: unknown): SelectorKind | undefined {
  if (typeof segment === 'string' || typeof segment === 'number') return undefined;
  // Every step of a read through a Map comes here, so few kinds are asked, and by a plain loop.
  const type = typeof segment;
  for (let at = 0; at < kinds.length; at++) {
    const kind = kinds[at] as SelectorKind;
    if (kind.type === type && kind.recognises(segment)) return kind;
  }
  return undefined;
}

/** Whether a segment picks among children, as opposed to naming one. */
export function isSelector(segment: unknown): boolean {
  return selectorKindOf(segment) !== undefined;
}

/** The children that a segment picks, or `undefined` if it is a key. */
export function choiceOf(segment: unknown): Choice | undefined {
  return selectorKindOf(segment)?.choiceOf(segment);
}
