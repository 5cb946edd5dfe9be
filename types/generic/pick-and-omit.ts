import type { OneOf } from '../../src/path/selectors.js';
import type { IsWideKey } from '../base/keys.js';
import type { NotAnObject } from '../base/kinds.js';
import type { Fitted, IsAssignable, IsSeveral } from '../checker/generic.js';
import type { Opposite } from '../known/search/kept.js';
import type { NamedMembers } from '../known/search/names.js';
import type { Route } from '../known/search/routes.js';
import type { AtAnyRoutes } from './search.js';

/** A type parameter is reshaped as one would by hand, with `Pick` and `Omit`, where its constraint is one object type. */
export type TypeParameterAtRoutes<Node, Shape, Routes, Doing, Called> = false extends
  | IsAssignable<Extract<Shape, NotAnObject>, never, Called>
  | Opposite<IsSeveral<Shape, Called> | IsWideKey<keyof Shape>>
  ? AtAnyRoutes<Shape, Routes, Doing, Called>
  : Doing extends 'pick'
    ? BothOrEither<
        Pick<Node, Fitted<WholeKeys<Shape, Routes>, keyof Node, Called>>,
        AtAnyRoutes<Shape, Exclude<Routes, Route<[string], true>>, Doing, Called>,
        WholeKeys<Shape, Routes>,
        Exclude<Routes, Route<[string], true>>
      >
    : BothOrEither<
        Omit<Node, KeysAhead<Shape, Routes>>,
        AtAnyRoutes<Pick<Shape, KeysAhead<Shape, Routes>>, Routes, Doing, Called>,
        true,
        Doing extends 'omit' ? Exclude<Routes, Route<[string], true>> : Routes
      >;

type WholeKeys<Shape, Routes> = KeysAhead<Shape, Extract<Routes, Route<[string], true>>>;

type KeysAhead<Shape, Routes> = Extract<keyof NamedMembers<Shape, Routes>, keyof Shape>;

type BothOrEither<First, Second, OfFirst, OfSecond> = [OfFirst] extends [never]
  ? Second
  : [OfSecond] extends [never]
    ? First
    : First & Second;

/** A generic key in a route. So that nothing waits for it, it is any one of those that its constraint allows. */
export interface GenericKey<Key = unknown, Allowed = unknown> extends OneOf<Allowed[]> {
  key: Key;
}

/** The generic keys of this very node at which a route ends, as `K extends keyof T` is of `T`. */
export type OwnKeysAhead<Node, Routes, Doing, Called> = Doing extends string
  ? Routes extends { rest: [infer Last extends GenericKey] }
    ? IsAssignable<Last['key'], keyof Node, Called> extends true
      ? IsAssignable<Node, NotAnObject, Called> extends true
        ? never
        : Last['key']
      : never
    : never
  : never;

export type AtOwnKeys<Node, Keys, Others, Doing, Called> = Doing extends 'pick'
  ? BothOrEither<
      Pick<Node, Fitted<Keys, keyof Node, Called>>,
      AtAnyRoutes<Node, Others, Doing, Called>,
      true,
      Others
    >
  : Omit<AtAnyRoutes<Node, Others, Doing, Called>, Fitted<Keys, PropertyKey, Called>>;
