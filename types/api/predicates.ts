import type { AnyArray, ValuesIn } from '../base/kinds.js';
import type { AnyValue } from '../base/offers.js';
import type { IfMayFail, Predicate, PredicateOn } from '../base/predicates.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { ChildrenOf, KeysOfChildren } from '../generic/child.js';
import type { AsParent, ShapeOf } from '../generic/shape.js';

/** The parameter types for a path that is all predicates; `never` for any other. */
export type OnlyPredicates<Data, Path> = unknown[] extends Path
  ? OnceCalled<LazyPredicates<Data, OnceKnown<Path>>, Path>
  : never;

/** What a path may be before any of it is known. Signature help shows this name. */
export type StringOrArrayPath<Data, Called> = string | AnyArray | Predicates<Data, Called>;

interface LazyPredicates<in out Data, in out Called> extends Lazy {
  type: Predicates<Data, Called>;
}

type Predicates<Node, Called, Done extends unknown[] = []> = Done['length'] extends 8
  ? [...Partial<Done>, ...AnyValue[]]
  : IsGeneric<Node | ValuesIn<Node>, Called> extends true
    ? Predicates<
        ChildrenOf<AsParent<Node, Called>, Called>,
        Called,
        [...Done, AnyValue | GenericPredicateOn<AsParent<Node, Called>, Called>]
      >
    : Predicates<ValuesIn<Node>, Called, [...Done, AnyValue | PredicateOn<Node>]>;

export type GenericPredicateOn<Parent, Called, Answer = never> = Predicate<
  ChildrenOf<Parent, Called>,
  KeysOfChildren<Parent, Called>,
  Answer
>;

/** `PredicateLike` in generic code, where an answer goes by its constraint. */
export type GenericPredicateLike<Given, Parent, Called> = [Called, [Given]] extends [
  unknown,
  [(...parameters: never) => infer Answer] | object,
]
  ? GenericPredicateOn<Parent, Called, IfMayFail<Answer, ShapeOf<Answer, Called>>>
  : never;
