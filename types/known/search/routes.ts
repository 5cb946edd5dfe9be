import type { OneOf } from '../../../src/path/selectors.js';
import type { Unchecked } from '../../../src/path/unchecked.js';
import type { IsEntryKey, IsOneKey, IsWideKey } from '../../base/keys.js';
import type { AnyArray, NotAnObject } from '../../base/kinds.js';
import type { GuardedBy, OverlapOf } from '../../base/predicates.js';
import type { AnySelector, Deep, EveryChildSelector } from '../../base/selectors.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { PositionsMatchedBy } from '../write/matched.js';

// Several paths, or one with `deep`, reach a value by several routes at once. A union of routes is
// the whole state of such a walk. It takes few values, so the result on a recursive type is recursive too.

/** What is left of one path, at one value. */
export type Route<Rest = unknown, IsSure = boolean, Way = unknown> = {
  rest: Rest;
  /** False if the segments so far may not have matched. */
  sure: IsSure;
  /** Routes that came the same way match together: it is the segments so far, while those tell. */
  way: Way;
};

/** The way of a route that is past a `deep`. */
export type Searching = 'searching';

/** The routes that go on to the child of `Holder` at `Key`, where that is of the type `Member`. */
export type RoutesToChild<Routes, Holder, Key, Member> = Routes extends Route
  ? Routes['rest'] extends [infer Segment, ...infer Rest]
    ? [Segment] extends [Deep]
      ? | Route<Routes['rest'], Routes['sure'], Searching>
        | RoutesToChild<Route<Rest, Routes['sure'], Searching>, Holder, Key, Member>
      : RouteIfMatched<Routes, Segment, Rest, IsMatch<Segment, Holder, Key, Member>>
    : never
  : never;

type RouteIfMatched<From extends Route, Segment, Rest extends AnyArray, Match> = [Match] extends [
  false,
]
  ? never
  : Route<
      Rest,
      [Match] extends [true] ? From['sure'] : false,
      From['way'] extends AnyArray
        ? true extends IsOneKey<Segment>
          ? [...From['way'], Segment]
          : { alone: [...From['way'], Segment, ...Rest] }
        : From['way']
    >;

/** Whether a segment matches a child; `boolean` if it may. */
type IsMatch<Segment, Holder, Key, Member> = Segment extends AnySelector
  ? Segment extends EveryChildSelector
    ? true | FalseIfAbsent<Member>
    : Segment extends OneOf<infer Listed>
      ? IsAmongKeys<Listed, Holder, Key> | FalseIfAbsent<Member>
      : PassesGuard<Member, GuardedBy<Segment>>
  : IsKeyOfPlace<Segment, Holder, Key>;

/** No selector matches `undefined`. */
type FalseIfAbsent<Member> =
  IsUntyped<Member> extends true ? never : Member extends undefined ? false : never;

type PassesGuard<Member, Guarded> = true extends IsUntyped<Member> | IsUntyped<Guarded>
  ? boolean
  : Member extends undefined
    ? false
    : Member extends Guarded
      ? true
      : [OverlapOf<Member, Guarded>] extends [never]
        ? false
        : boolean;

type IsAmongKeys<Listed extends AnyArray, Holder, Key> = Listed extends readonly [
  infer First,
  ...infer Others,
]
  ? IsKeyOfPlace<First, Holder, Key> extends true
    ? true
    : IsKeyOfPlace<First, Holder, Key> extends false
      ? IsAmongKeys<Others, Holder, Key>
      : true | IsAmongKeys<Others, Holder, Key>
  : false | IsKeyOfPlace<Listed[number], Holder, Key>;

type IsKeyOfPlace<Segment, Node, Key> = Segment extends unknown
  ? Node extends NotAnObject
    ? Node extends AnyArray
      ? IsAmong<Key, PositionsMatchedBy<Node, Segment>>
      : true extends IsEntryKey<Key, Segment> | IsEntryKey<Segment, Key>
        ? boolean
        : false
    : IsSameName<KeyAsText<Segment>, KeyAsText<Key>>
  : never;

type IsAmong<Position, Matched> = Position extends Matched
  ? [Position, Matched] extends [string, Position]
    ? true
    : boolean
  : false;

type IsSameName<First, Second> = [First & Second] extends [never]
  ? false
  : true extends IsWideKey<First> | IsWideKey<Second>
    ? boolean
    : true;

/** `4` and `'4'` are one key of an object, and so are a member of an enum and its value. */
export type KeyAsText<Key> = Key extends string | number ? `${Key}` : Key;

/** The routes that end here. `deep` matches the value that it starts from. */
type EndedRoutes<Routes> = Routes extends Route<[] | [Deep]> ? Routes : never;

export type OnwardRoutes<Routes> = Exclude<Routes, EndedRoutes<Routes>>;

/** Whether a route ends here; `boolean` if one may. */
export type EndsHere<Routes> = [EndedRoutes<Routes>] extends [never]
  ? false
  : true extends (EndedRoutes<Routes> & Route)['sure']
    ? true
    : boolean;

/** Whether a route goes on by segments that are known only at run time. */
export type HasRunTimeRoute<Routes> =
  Routes extends Route<[] | [unknown, ...AnyArray]> ? never : true;

/** The routes that go on by segments that `unchecked` has marked. */
export type UncheckedRoutes<Routes> =
  Routes extends Route<Unchecked[]>
    ? Routes extends Route<[] | [unknown, ...AnyArray]>
      ? never
      : Routes
    : never;
