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

/** Whether a segment picks among children, as opposed to naming one. */
export function isSelector(segment: unknown): boolean {
  // The type comes first: comparing a key of any type with a symbol is a call into the engine.
  if (typeof segment === 'symbol') return segment === each || segment === deep;
  return typeof segment === 'object'
    ? !!segment && Object.hasOwn(segment, 'digwell.oneOf')
    : typeof segment === 'function';
}
