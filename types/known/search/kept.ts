import type { KnownDig } from '../read/dig.js';
import type { EndsHere, Route, RoutesToChild, Searching } from './routes.js';

/** Whether a child is kept: `'always'`, `'never'` or `'maybe'`. It never asks what the child becomes, so recursion ends. */
export type WhetherKept<Holder, Key, Child, Routes, Doing> = Doing extends string
  ? InWords<IsMemberKept<Holder, Key, Child, Routes, Doing>>
  : 'always';

type InWords<Kept> = [Kept] extends [true] ? 'always' : [Kept] extends [false] ? 'never' : 'maybe';

type IsMemberKept<Holder, Key, Member, Routes, Doing> = Member extends unknown
  ? Doing extends 'pick'
    ? IsPicked<RoutesToMember<Routes, Holder, Key, Member, Doing>>
    : Opposite<EndsHere<RoutesToChild<Routes, Holder, Key, Member>>>
  : never;

export type Opposite<Flag> = Flag extends true ? false : true;

/** The routes that go on to one member of a child. Past a `deep`, `pick` follows only those that can lead to a match. */
export type RoutesToMember<Routes, Holder, Key, Member, Doing> = Doing extends 'pick'
  ? RoutesThatMayMatch<RoutesToChild<Routes, Holder, Key, Member>, Member>
  : RoutesToChild<Routes, Holder, Key, Member>;

type RoutesThatMayMatch<Routes, Member> =
  Routes extends Route<infer Rest, boolean, Searching>
    ? [KnownDig<Member, Rest>] extends [undefined]
      ? never
      : Routes
    : Routes;

type IsPicked<Routes> = [Routes] extends [never]
  ? false
  : EndsHere<Routes> extends true
    ? true
    : true extends (Exclude<Routes, Route<unknown, boolean, Searching>> & Route)['sure']
      ? true
      : boolean;
