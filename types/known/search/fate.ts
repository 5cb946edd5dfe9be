import type { IsGeneric } from '../../checker/generic.js';
import type { KnownDig } from '../read/dig.js';
import type { EndsHere, Place, Route, RoutesToChild, Searching } from './routes.js';
import type { AnyWalk } from './walk.js';

/** Whether a child `'stays'`, `'goes'` or `'may-go'`. It never asks what the child becomes, so recursion ends. */
export type Fate<At extends Place, Routes, How extends AnyWalk> = How['action'] extends string
  ? OneFate<
      IsGeneric<At[2], How['called']> extends true
        ? FateOfMembers<At[0], At[1], unknown, Routes, How['action']>
        : FateOfMembers<At[0], At[1], At[2], Routes, How['action']>
    >
  : 'stays';

type OneFate<Stays> = [Stays] extends [true]
  ? 'stays'
  : [Stays] extends [false]
    ? 'goes'
    : 'may-go';

type FateOfMembers<Node, Key, Member, Routes, Doing> = Member extends unknown
  ? Doing extends 'pick'
    ? IsPicked<RoutesThatMayMatch<RoutesToChild<Routes, [Node, Key, Member]>, Member>>
    : Opposite<EndsHere<RoutesToChild<Routes, [Node, Key, Member]>>>
  : never;

export type Opposite<Flag> = Flag extends true ? false : true;

/** Past a `deep`, `pick` follows only the routes that can lead to a match. */
export type RoutesThatMayMatch<Routes, Member> =
  Routes extends Route<infer Rest, boolean, Searching>
    ? [KnownDig<Member, Rest>] extends [undefined]
      ? never
      : Routes
    : Routes;

type IsPicked<Routes> = [Routes] extends [never]
  ? false
  : true extends
        EndsForSure<Routes> | (Exclude<Routes, Route<unknown, boolean, Searching>> & Route)['sure']
    ? true
    : boolean;

type EndsForSure<Routes> = EndsHere<Routes> extends true ? true : false;
