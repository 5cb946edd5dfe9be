import type { ValuesIn } from '../base/kinds.js';
import type { AnyValue } from '../base/offers.js';
import type { IfMayFail, Predicate, PredicateOn } from '../base/predicates.js';
import type { AtOnce, IsGeneric } from '../checker/generic.js';
import type { ChildrenOf, KeysOfChildren } from './child.js';
import type { AsParent, ShapeOf } from './shape.js';

export type GenericPredicateOn<Parent, Called, Answer = never> = Predicate<
  ChildrenOf<Parent, Called>,
  KeysOfChildren<Parent, Called>,
  Answer
>;

/** `PredicateLike` in generic code, where an answer goes by its constraint. */
export type GenericPredicateLike<Given, Parent, Called> = [Called, [Given]] extends [
  unknown,
  AtOnce<(...parameters: never) => infer Answer>,
]
  ? GenericPredicateOn<Parent, Called, IfMayFail<Answer, ShapeOf<Answer, Called>>>
  : never;

export type Predicates<Node, Called, Done extends unknown[] = []> = Done['length'] extends 8
  ? [...Partial<Done>, ...AnyValue[]]
  : IsGeneric<Node | ValuesIn<Node>, Called> extends true
    ? Predicates<
        ChildrenOf<AsParent<Node, Called>, Called>,
        Called,
        [...Done, AnyValue | GenericPredicateOn<AsParent<Node, Called>, Called>]
      >
    : Predicates<ValuesIn<Node>, Called, [...Done, AnyValue | PredicateOn<Node>]>;
