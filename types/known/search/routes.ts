import type { IsUnion } from 'type-fest';
import type { OneOf } from '../../../src/path/selectors.js';
import type { IsEntryKey, IsWideKey } from '../../base/keys.js';
import type { AnyArray, NotAnObject } from '../../base/kinds.js';
import type { AnyPredicate, GuardedBy, OverlapOf } from '../../base/predicates.js';
import type { AnySelector, Deep } from '../../base/selectors.js';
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

/** Where a child stands, and the member of its type that is looked at. */
export type Place<Node = unknown, Key = unknown, Member = unknown> = [Node, Key, Member];

/** The routes that go on to one child. */
export type RoutesToChild<Routes, To extends Place> =
  Routes extends Route<[infer Segment, ...infer Rest]>
    ? [Segment] extends [Deep]
      ? | Route<Routes['rest'], Routes['sure'], Searching>
        | RoutesToChild<Route<Rest, Routes['sure'], Searching>, To>
      : RouteIfMatched<Routes, Segment, Rest, IsMatch<Segment, To>>
    : never;

type RouteIfMatched<From extends Route, Segment, Rest extends AnyArray, Match> = [Match] extends [
  false,
]
  ? never
  : Route<
      Rest,
      [Match] extends [true] ? From['sure'] : false,
      From['way'] extends AnyArray
        ? true extends IsSameEachTime<Segment>
          ? [...From['way'], Segment]
          : { alone: [...From['way'], Segment, ...Rest] }
        : From['way']
    >;

/** Whether two segments of this type are sure to match the same children. */
type IsSameEachTime<Segment> = [Segment] extends [PropertyKey]
  ? true extends IsUnion<Segment> | IsWideKey<Segment>
    ? false
    : true
  : false;

/** Whether a segment matches a child; `boolean` if it may. No selector matches `undefined`. */
type IsMatch<Segment, To extends Place> = Segment extends AnySelector
  ? Segment extends AnyPredicate
    ? PassesGuard<To[2], GuardedBy<Segment>>
    : | (Segment extends OneOf<infer Listed> ? IsAmongKeys<Listed, To> : true)
      | (IsUntyped<To[2]> extends true ? never : To[2] extends undefined ? false : never)
  : IsKeyOfPlace<Segment, To[0], To[1]>;

type PassesGuard<Member, Guarded> = true extends IsUntyped<Member> | IsUntyped<Guarded>
  ? boolean
  : Member extends undefined
    ? false
    : Member extends Guarded
      ? true
      : [OverlapOf<Member, Guarded>] extends [never]
        ? false
        : boolean;

type IsAmongKeys<Listed extends AnyArray, To extends Place> = Listed extends readonly [
  infer Key,
  ...infer Others,
]
  ? IsKeyOfPlace<Key, To[0], To[1]> extends true
    ? true
    : IsKeyOfPlace<Key, To[0], To[1]> extends false
      ? IsAmongKeys<Others, To>
      : true | IsAmongKeys<Others, To>
  : false | IsKeyOfPlace<Listed[number], To[0], To[1]>;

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
export type EndedRoutes<Routes> = Routes extends Route<[] | [Deep]> ? Routes : never;

/** Whether a route ends here; `boolean` if one may. */
export type EndsHere<Routes> = [EndedRoutes<Routes>] extends [never]
  ? false
  : true extends (EndedRoutes<Routes> & Route)['sure']
    ? true
    : boolean;

/** Whether a route goes on by segments that are known only at run time. */
export type HasRunTimeRoute<Routes> =
  Routes extends Route<[] | [unknown, ...AnyArray]> ? never : true;
