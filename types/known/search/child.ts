import type { IsUnion } from 'type-fest';
import type { IsUntyped } from '../../base/untyped.js';
import type { IsGeneric } from '../../checker/generic.js';
import type { RoutesThatMayMatch } from './fate.js';
import type { IsLeftAlone } from './left-alone.js';
import type { EndedRoutes, EndsHere, Place, Route, RoutesToChild } from './routes.js';
import type { AnyWalk, AtRoutes } from './walk.js';

/** What a child becomes where it stays; `never` if it cannot. */
export type ChildAtRoutes<
  At extends Place,
  Routes,
  How extends AnyWalk,
  ToAnyMember = RoutesToChild<Routes, [At[0], At[1], unknown]>,
> =
  IsGeneric<At[2], How['called']> extends true
    ? ValueAtRoutes<At[2], ToAnyMember, How>
    : IsKeptWhole<At[2], ToAnyMember, How> extends true
      ? At[2]
      : MembersAtRoutes<At[0], At[1], At[2], Routes, How>;

/** Asked of the child as a whole, so that a union keeps its name. */
type IsKeptWhole<Child, Routes, How extends AnyWalk> = How['action'] extends 'pick'
  ? EndsHere<Routes>
  : [Routes] extends [never]
    ? true
    : IsUntyped<Child> extends true
      ? false
      : IsLeftAlone<Child, Routes, How>;

type MembersAtRoutes<Node, Key, Member, Routes, How extends AnyWalk> = Member extends unknown
  ? ValueAtRoutes<
      Member,
      How['action'] extends 'pick'
        ? RoutesThatMayMatch<RoutesToChild<Routes, [Node, Key, Member]>, Member>
        : RoutesToChild<Routes, [Node, Key, Member]>,
      How
    >
  : never;

/** The type of a value after a walk by routes of which some may end at it. */
export type ValueAtRoutes<Value, Routes, How extends AnyWalk> = How['action'] extends 'pick'
  ? PickedValue<Value, IfPresent<Routes>, How>
  : EndsHere<Routes> extends true
    ? AtRouteEnd<Value, How>
    : | (true extends EndsHere<Routes> ? AtRouteEnd<Value, How> : never)
      | AtRoutes<Value, Exclude<Routes, EndedRoutes<Routes>>, How>;

type AtRouteEnd<Old, How extends AnyWalk> = How['action'] extends { value: infer New }
  ? IsGeneric<Old, How['called']> extends true
    ? New
    : IsUntyped<Old> extends true
      ? New | Old
      : Old extends undefined
        ? Old
        : New
  : never;

// Conditional at the top, or a hover would show this name for its union.
type PickedValue<Value, Routes, How extends AnyWalk> =
  EndsHere<Routes> extends true
    ? Value
    : [Routes] extends [EndedRoutes<Routes>]
      ? [Routes] extends [never]
        ? never
        : Value
      : | (true extends EndsHere<Routes> ? Value : never)
        | AtRoutes<Value, Exclude<Routes, EndedRoutes<Routes>>, How>;

/** If a picked child is there, some route matched. Where they all came one way, all did. */
type IfPresent<Routes> = [Routes] extends [Route<unknown, false, object>]
  ? IsUnion<(Routes & Route)['way']> extends true
    ? Routes
    : AsSure<Routes>
  : Routes;

type AsSure<Routes> = Routes extends Route ? Route<Routes['rest'], true, Routes['way']> : never;
