import type { AnyArray, ListLike } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Aligned } from './aligned.js';
import type { Circumstance, TrialDepth } from './circumstance.js';
import type { MergeAt } from './merge-at.js';
import type { Aligning, KeepLeft, Matching, Ready } from './resolvers.js';
import type { AnyResolver, TreeOf } from './rule-at.js';
import type { NotPlainOf, PlainOf, SetsOf } from './sides.js';

/** What a resolver makes of one conflict. `undefined` stands for no resolver. */
export type Resolved<
  Resolver,
  Left,
  Right,
  Deep = undefined,
  Sides extends Circumstance = never,
  Trial extends TrialDepth = false,
> = Resolver extends undefined | Ready<'keepRight' | 'rejectConflicts'>
  ? Replacement<Left, Right>
  : Resolver extends Ready<infer Name>
    ? Name extends 'keepLeft'
      ? Left
      : // Nothing says whether the resolver fits, so nothing is known of the result.
        IsUntyped<Left | Right> extends true
        ? Left | Right
        : Name extends 'sum'
          ? Added<Left, Right>
          : Resolver extends Matching<infer Key, infer How>
            ? Matched<Left, Right, Key, How, Deep, Sides, Trial>
            : Resolver extends Aligning<infer How>
              ? Aligned<Left, Right, TreeOf<How>, Deep, Sides>
              : // A union, or a join repeated an unknown number of times, has no known length.
                Joined<
                  Left,
                  Right,
                  Name extends 'union' ? false : 'many' extends Sides ? false : true
                >
    : Resolver extends (...parameters: never) => infer Result
      ? Result
      : never;

/** The right, unless it is the literal `[]`, which says nothing of its items and takes the left's. */
export type Replacement<Left, Right> = [Right] extends [never[]]
  ? Same<Right, never[]> extends true
    ? [OpenArrays<Left>] extends [never]
      ? Right
      : OpenArrays<Left>
    : Right
  : Right;

// The new array is writable whatever the left's was.
type OpenArrays<Value> = Value extends AnyArray
  ? never[] extends Value
    ? Value[number][]
    : never
  : never;

/** The right, if the left may be something other than `Fitting`. */
export type RightIfUnfit<Left, Fitting, Right> = [Left] extends [Fitting] ? never : Right;

type Added<Left, Right> = Right extends number
  ? (Left extends number ? number : never) | RightIfUnfit<Left, number, Right>
  : Right extends bigint
    ? (Left extends bigint ? bigint : never) | RightIfUnfit<Left, bigint, Right>
    : Right;

type Joined<Left, Right, KeepsLength> = Right extends AnyArray
  ? JoinedArrays<Extract<Left, AnyArray>, Right, KeepsLength> | RightIfUnfit<Left, AnyArray, Right>
  : Right extends SetsOf<Right>
    ? JoinedSets<SetsOf<Left>, Right> | RightIfUnfit<Left, SetsOf<Left>, Right>
    : Right;

type JoinedArrays<Left extends AnyArray, Right extends AnyArray, KeepsLength> = Left extends unknown
  ? KeepsLength extends true
    ? Left extends unknown[]
      ? [...Left, ...Right]
      : readonly [...Left, ...Right]
    : ListLike<Left, Left[number] | Right[number]>
  : never;

type JoinedSets<Left, Right> =
  Left extends Set<unknown>
    ? Set<SetItem<Left> | SetItem<Right>>
    : ReadonlySet<SetItem<Left> | SetItem<Right>>;

type SetItem<Value> = Value extends ReadonlySet<infer Item> ? Item : never;

type Matched<
  Left,
  Right,
  Key,
  How,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = Right extends AnyArray
  ? | MatchedArrays<
        Extract<Left, AnyArray>,
        Right,
        ElementRules<Key, How, Deep>,
        Deep,
        Sides,
        Trial
      >
    | RightIfUnfit<Left, AnyArray, Right>
  : Right;

type MatchedArrays<
  Left extends AnyArray,
  Right extends AnyArray,
  Rules,
  Deep,
  Sides extends Circumstance,
  Trial extends TrialDepth,
> = Left extends unknown
  ? [PlainOf<Left[number] | Right[number]>] extends [never]
    ? Right
    : // An element may have no match on the other side.
      | ListLike<
          Left,
          MergeAt<
            PlainOf<Left[number]>,
            PlainOf<Right[number]>,
            Rules,
            Deep,
            Sides | 'no-left' | 'no-right',
            Trial
          >
        >
      // One element that is no object, and the right wins.
      | RightIfUnfit<NotPlainOf<Left[number] | Right[number]>, never, Right>
  : never;

/** No resolver is asked about the key that matched. With none that could change it, that needs no rule. */
type ElementRules<Key, How, Deep> = [How, Deep] extends [
  undefined,
  undefined | Matching<unknown, undefined>,
]
  ? undefined
  : Key extends AnyResolver
    ? TreeOf<How>
    : ([How] extends [undefined] ? unknown : Omit<TreeOf<How>, Extract<Key, PropertyKey>>) &
        Record<Extract<Key, PropertyKey>, KeepLeft>;
