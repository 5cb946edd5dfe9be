import type { OnceKnown } from '../checker/generic.js';
import type { Lazy } from '../checker/phase.js';
import type { AnyArray } from '../containers/kinds.js';
import type { EndedRoutes, EndsHere } from './routes.js';
import type { RoutesOf } from './start.js';
import type { AnyWalk, AtRoutes, Walk } from './walk.js';

/**
 * The type that {@link pick} gives for a list of paths.
 *
 * @example
 * ```ts
 * type Order = { id: string; items: { sku: string; price: number }[] };
 * const prices: Picked<Order, ['id', 'items[*].price']> = { id: 'a', items: [{ price: 5 }] };
 * ```
 */
export type Picked<Data, Paths extends readonly unknown[]> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Paths[number]] extends [unknown, unknown]
    ? PickedAtRoot<Data, RoutesOf<Data, Paths, OnceKnown<Paths>>, Walk<'pick', OnceKnown<Paths>>>
    : never;

type PickedAtRoot<Data, Routes, How extends AnyWalk> =
  EndsHere<Routes> extends true
    ? Data
    : | (true extends EndsHere<Routes> ? Data : never)
      | AtRoutes<Data, Exclude<Routes, EndedRoutes<Routes>>, How>;

/**
 * The type that {@link omit} gives for a list of paths.
 *
 * @example
 * ```ts
 * type User = { name: string; cards: { last4: string; cvc: string }[] };
 * const shown: Omitted<User, ['cards[*].cvc']> = { name: 'Ada', cards: [{ last4: '4242' }] };
 * ```
 */
export type Omitted<Data, Paths extends readonly unknown[]> =
  // Conditional for the same reason as `Picked`.
  [Data, Paths[number]] extends [unknown, unknown]
    ? AtRoutes<Data, RoutesOf<Data, Paths, OnceKnown<Paths>>, Walk<'omit', OnceKnown<Paths>>>
    : never;

export interface LazyPicked<in out Data, in out Paths extends AnyArray> extends Lazy {
  type: Picked<Data, Paths>;
}

export interface LazyOmitted<in out Data, in out Paths extends AnyArray> extends Lazy {
  type: Omitted<Data, Paths>;
}
