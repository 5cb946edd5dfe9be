import type {
  AnyArray,
  Bare,
  IsTuple,
  ItemsIn,
  KeysIn,
  Leaf,
  ListLike,
  NotAnObject,
} from '../base/kinds.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric, IsIdentical } from '../checker/generic.js';
import type { KnownDig } from '../known/read/dig.js';
import type { AtRouteEnd, ChildAtRoutes, GoesOn, IfPresent } from '../known/search/child.js';
import type { ClosedUp, WhetherElementsKept } from '../known/search/collections.js';
import type { RoutesToMember } from '../known/search/kept.js';
import type { IsLeftAlone } from '../known/search/left-alone.js';
import type { DeclaredMember, KeptKeys, PicksNothing } from '../known/search/objects.js';
import type {
  EndsHere,
  HasRunTimeRoute,
  OnwardRoutes,
  Route,
  RoutesToChild,
  UncheckedRoutes,
} from '../known/search/routes.js';
import type { DeepOptional } from '../known/search/unchecked.js';
import type { AtRoutes, IsOffRoute, LeafAtRoutes } from '../known/search/walk.js';
import type {
  AtOwnKeys,
  GenericKey,
  OwnKeysAhead,
  TypeParameterAtRoutes,
} from './pick-and-omit.js';
import type { WithChildren } from './reshape.js';
import type { ShapeOf } from './shape.js';

// The walk of `known/search`, for as long as a route meets a type parameter.

/** `AtRoutes`, for data and routes that may be generic. */
export type AtAnyRoutes<Node, Routes, Doing, Called, Tuples = never> =
  MeetsGeneric<Node, Routes, Called> extends false
    ? AtRoutes<Node, Routes, Doing, Tuples>
    : IsOffRoute<Routes, Doing> extends true
      ? Node
      : IsAssignable<OwnKeysAhead<Node, Routes, Doing, Called>, never, Called> extends false
        ? AtOwnKeys<
            Node,
            OwnKeysAhead<Node, Routes, Doing, Called>,
            Exclude<Routes, Route<[GenericKey]>>,
            Doing,
            Called
          >
        : IsGeneric<Node, Called> extends true
          ? [UncheckedRoutes<Routes>] extends [never]
            ? TypeParameterAtRoutes<Node, ShapeOf<Node, Called>, Routes, Doing, Called>
            : DeepOptional<Node> & AtRoutes<ShapeOf<Node, Called>, Routes, Doing>
          : true extends IsUntyped<Node> | HasRunTimeRoute<Routes>
            ? AtRoutes<Node, Routes, Doing>
            : HolderAtRoutes<Node, Routes, Doing, Called, Tuples>;

/** `ValueAtRoutes`, for data and routes that may be generic. */
export type AnyValueAtRoutes<Value, Routes, Doing, Called, Tuples = never> =
  GoesOn<Routes, Doing> extends true
    ? | IfRouteEnds<Value, Routes, Doing, Called>
      | AtAnyRoutes<Value, OnwardRoutes<Routes>, Doing, Called, Tuples>
    : IfRouteEnds<Value, Routes, Doing, Called>;

type IfRouteEnds<Value, Routes, Doing, Called> =
  true extends EndsHere<Routes>
    ? Doing extends { value: infer New }
      ? IsGeneric<Value, Called> extends true
        ? New
        : AtRouteEnd<Value, Doing>
      : AtRouteEnd<Value, Doing>
    : never;

type MeetsGeneric<Node, Routes, Called> =
  IsGeneric<Node, Called> extends true
    ? true
    : true extends RouteMeetsGeneric<Node, Routes, Called>
      ? true
      : false;

type RouteMeetsGeneric<Node, Routes, Called> =
  Routes extends Route<infer Rest extends AnyArray>
    ? [Extract<Rest[number], GenericKey>] extends [never]
      ? IsGeneric<KnownDig<Node, Rest>, Called>
      : true
    : never;

/** A known container with something generic further in. What it keeps is judged with `unknown` in that place. */
type HolderAtRoutes<Node, Routes, Doing, Called, Tuples> = Node extends Leaf
  ? LeafAtRoutes<Node, Doing>
  : IsAssignable<IsLeftAlone<Node, Routes, Doing>, true, Called> extends true
    ? Node
    : Node extends NotAnObject
      ? AnyCollectionAtRoutes<Node, Routes, Doing, Called, Tuples>
      : PicksNothing<Node, Routes, Doing> extends true
        ? Bare
        : {
            [
              Key in keyof KeptKeys<WithUnknownForGeneric<Node, Called>, Routes, Doing>
            ]: AnyChildAtRoutes<object, Key, DeclaredMember<Node, Key>, Routes, Doing, Called>;
          };

type WithUnknownForGeneric<Node, Called> = {
  [Key in keyof Node]: IsGeneric<Node[Key], Called> extends true ? unknown : Node[Key];
};

type AnyCollectionAtRoutes<Node, Routes, Doing, Called, Tuples> = Node extends AnyArray
  ? IsTuple<Node> extends true
    ? IsIdentical<Tuples, Tuples | Node, Called> extends true
      ? AnyCollectionAtRoutes<ListLike<Node, Node[number]>, Routes, Doing, Called, Tuples>
      : ClosedUp<
          Node,
          WhetherElementsKept<WithUnknownForGeneric<Node, Called>, Routes, Doing>,
          AnyElementsAtRoutes<Node, Routes, Doing, Called, Tuples | Node>
        >
    : Node extends unknown[]
      ? AnyChildAtRoutes<Node, number, Node[number], Routes, Doing, Called, Tuples>[]
      : readonly AnyChildAtRoutes<Node, number, Node[number], Routes, Doing, Called, Tuples>[]
  : WithChildren<
      Node,
      Node,
      AnyChildAtRoutes<Node, KeysIn<Node>, ItemsIn<Node>, Routes, Doing, Called, Tuples>,
      true
    >;

type AnyElementsAtRoutes<List, Routes, Doing, Called, Tuples> = {
  [Index in keyof List]: AnyChildAtRoutes<List, Index, List[Index], Routes, Doing, Called, Tuples>;
};

type AnyChildAtRoutes<
  Holder,
  Key,
  Child,
  Routes,
  Doing,
  Called,
  Tuples = never,
  ToAnyMember = RoutesToChild<Routes, Holder, Key, unknown>,
> =
  MeetsGeneric<Child, ToAnyMember, Called> extends false
    ? ChildAtRoutes<Holder, Key, Child, Routes, Doing, Tuples>
    : IsGeneric<Child, Called> extends true
      ? AnyValueAtRoutes<Child, IfPresent<ToAnyMember, Doing>, Doing, Called, Tuples>
      : Child extends unknown
        ? AnyValueAtRoutes<
            Child,
            IfPresent<RoutesToMember<Routes, Holder, Key, Child, Doing>, Doing>,
            Doing,
            Called,
            Tuples
          >
        : never;
