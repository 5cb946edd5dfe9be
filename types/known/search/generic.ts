import type { IsWideKey } from '../../base/keys.js';
import type { NotAnObject } from '../../base/kinds.js';
import type { IsAssignable, IsSeveral } from '../../checker/generic.js';
import type { Opposite } from './fate.js';
import type { KeysLookedAt } from './objects.js';
import type { Route } from './routes.js';
import type { GenericKey } from './start.js';
import type { AnyWalk, AtRoutes } from './walk.js';

/** AtRouteEnd as one would by hand, with `Pick` and `Omit`, where the constraint is one object type. */
export type GenericAtRoutes<Node, Shape, Routes, How extends AnyWalk> = false extends
  | IsAssignable<Extract<Shape, NotAnObject>, never, How['called']>
  | Opposite<IsSeveral<Shape, How['called']> | IsWideKey<keyof Shape>>
  ? AtRoutes<Shape, Routes, How>
  : How['action'] extends 'pick'
    ? BothOrEither<
        PickOfGeneric<Node, WholeKeys<Shape, Routes>, How['called']>,
        AtRoutes<Shape, Exclude<Routes, Route<[string], true>>, How>,
        WholeKeys<Shape, Routes>,
        Exclude<Routes, Route<[string], true>>
      >
    : BothOrEither<
        Omit<Node, KeysAhead<Shape, Routes>>,
        AtRoutes<Pick<Shape, KeysAhead<Shape, Routes>>, Routes, How>,
        true,
        How['action'] extends 'omit' ? Exclude<Routes, Route<[string], true>> : Routes
      >;

type WholeKeys<Shape, Routes> = KeysAhead<Shape, Extract<Routes, Route<[string], true>>>;

type KeysAhead<Shape, Routes> = Extract<keyof KeysLookedAt<Shape, Routes, 'pick'>, keyof Shape>;

type PickOfGeneric<Node, Keys, Called> = [Called, [Keys]] extends [
  unknown,
  [infer Own extends keyof Node] | object,
]
  ? Pick<Node, Own>
  : never;

type BothOrEither<First, Second, OfFirst, OfSecond> = [OfFirst] extends [never]
  ? Second
  : [OfSecond] extends [never]
    ? First
    : First & Second;

/** The generic keys of this very node at which a route ends, as `K extends keyof T` is of `T`. */
export type OwnKeysAhead<Node, Routes, How extends AnyWalk> = How['action'] extends string
  ? Routes extends { rest: [infer Last extends GenericKey] }
    ? IsAssignable<Last['key'], keyof Node, How['called']> extends true
      ? IsAssignable<Node, NotAnObject, How['called']> extends true
        ? never
        : Last['key']
      : never
    : never
  : never;

export type AtOwnKeys<Node, Keys, Others, How extends AnyWalk> = How['action'] extends 'pick'
  ? BothOrEither<
      PickOfGeneric<Node, Keys, How['called']>,
      AtRoutes<Node, Others, How>,
      true,
      Others
    >
  : OmitOfGeneric<
      [Others] extends [never] ? Node : AtRoutes<Node, Others, How>,
      Keys,
      How['called']
    >;

type OmitOfGeneric<Node, Keys, Called> = [Called, [Keys]] extends [
  unknown,
  [infer Own extends PropertyKey] | object,
]
  ? Omit<Node, Own>
  : never;
