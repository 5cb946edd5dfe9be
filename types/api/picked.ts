import type { AnyArray } from '../base/kinds.js';
import type { ConstraintOf, IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Lazy, NotYetKnown, OnceCalled, PhaseOf } from '../checker/phase.js';
import type { AtAnyRoutes } from '../generic/search.js';
import type { EndsHere, OnwardRoutes } from '../known/search/routes.js';
import type { Action } from '../known/search/walk.js';
import type { GivenPaths } from './paths.js';
import type { RoutesOf } from './routes-of.js';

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
    ? AtPaths<Data, Paths, 'pick', unknown>[PhaseOf<Paths>]
    : never;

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
    ? AtPaths<Data, Paths, 'omit', unknown>[PhaseOf<Paths>]
    : never;

/** What {@link pick} or {@link omit} gives. For a function of your own, use {@link Picked} or {@link Omitted}. */
export type ReshapeResult<
  Doing extends 'pick' | 'omit',
  Data,
  Paths extends AnyArray,
  List extends AnyArray,
  Called,
> = OnceCalled<LazyReshapeResult<Doing, Data, GivenPaths<Paths, List, Called>>, Called>;

export interface LazyReshapeResult<
  in out Doing,
  in out Data,
  in out Paths extends AnyArray,
> extends Lazy {
  type: Doing extends 'pick' ? Picked<Data, Paths> : Omitted<Data, Paths>;
}

/** What is done to the data, by the phase of the paths. A generic list goes by its constraint. */
interface AtPaths<in out Data, in out Paths, in out Doing extends Action, in out Called> {
  known: AtList<Data, Paths, Doing, Called>;
  generic: NotYetKnown<[Doing, Data], Paths> &
    (IsAnyList<ConstraintOf<Paths, Called>, Called> extends true
      ? unknown
      : AtList<Data, ConstraintOf<Paths, Called>, Doing, Called>);
}

type IsAnyList<List, Called> =
  IsGeneric<List, Called> extends true ? true : IsAssignable<string[], List, Called>;

type AtList<Data, List, Doing extends Action, Called> = Doing extends 'pick'
  ? PickedAtRoot<Data, RoutesOf<Data, List, Called>, Called>
  : AtAnyRoutes<Data, RoutesOf<Data, List, Called>, Doing, Called>;

type PickedAtRoot<Data, Routes, Called> =
  EndsHere<Routes> extends true
    ? Data
    : | (true extends EndsHere<Routes> ? Data : never)
      | AtAnyRoutes<Data, OnwardRoutes<Routes>, 'pick', Called>;
