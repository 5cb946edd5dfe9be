import type { IsUnion } from 'type-fest';
import type { IsUntyped } from '../../base/untyped.js';
import type { RoutesToMember } from './kept.js';
import type { IsLeftAlone } from './left-alone.js';
import type { EndsHere, OnwardRoutes, Route, RoutesToChild } from './routes.js';
import type { AtRoutes } from './walk.js';

/** What the child of `Holder` at `Key` becomes where it stays; `never` if it cannot. */
export type ChildAtRoutes<Holder, Key, Child, Routes, Doing, Tuples = never> =
  IsKeptWhole<Child, RoutesToChild<Routes, Holder, Key, unknown>, Doing> extends true
    ? Child
    : MembersAtRoutes<Holder, Key, Child, Routes, Doing, Tuples>;

/** Asked of the child as a whole, so that a union keeps its name. */
type IsKeptWhole<Child, Routes, Doing> = Doing extends 'pick'
  ? EndsHere<Routes>
  : [Routes] extends [never]
    ? true
    : IsUntyped<Child> extends true
      ? false
      : IsLeftAlone<Child, Routes, Doing>;

type MembersAtRoutes<Holder, Key, Member, Routes, Doing, Tuples> = Member extends unknown
  ? ValueAtRoutes<
      Member,
      IfPresent<RoutesToMember<Routes, Holder, Key, Member, Doing>, Doing>,
      Doing,
      Tuples
    >
  : never;

/** The type of a value after a walk by routes of which some may end at it. */
type ValueAtRoutes<Value, Routes, Doing, Tuples = never> =
  GoesOn<Routes, Doing> extends true
    ? | (true extends EndsHere<Routes> ? AtRouteEnd<Value, Doing> : never)
      | AtRoutes<Value, OnwardRoutes<Routes>, Doing, Tuples>
    : true extends EndsHere<Routes>
      ? AtRouteEnd<Value, Doing>
      : never;

/** Whether a value may come out of the walk other than as the end of a route makes it. */
export type GoesOn<Routes, Doing> =
  EndsHere<Routes> extends true
    ? false
    : [Doing, OnwardRoutes<Routes>] extends ['pick', never]
      ? false
      : true;

export type AtRouteEnd<Old, Doing> = Doing extends { value: infer New }
  ? IsUntyped<Old> extends true
    ? New | Old
    : Old extends undefined
      ? Old
      : New
  : Doing extends 'pick'
    ? Old
    : never;

/** If a picked child is there, some route matched. Where they all came one way, all did. */
export type IfPresent<Routes, Doing> = [Doing, Routes] extends [
  'pick',
  Route<unknown, false, object>,
]
  ? IsUnion<(Routes & Route)['way']> extends true
    ? Routes
    : AsSure<Routes>
  : Routes;

type AsSure<Routes> = Routes extends Route ? Route<Routes['rest'], true, Routes['way']> : never;
