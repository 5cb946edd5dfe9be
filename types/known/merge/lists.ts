import type { drop } from '../../../src/merge/drop.js';
import type { AnyArray, ListLike } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { ItemOf } from './inputs.js';
import type { MergeAt } from './merge-at.js';
import type { Aligning, KeepLeft, Matching } from './resolvers.js';
import type { AnyResolver, MayDrop, TreeOf } from './rule-at.js';
import type { AbsentSide, DefinedKeepingName, NotPlainOf, PlainOf, SetsOf } from './sides.js';
import type { IfSeveral } from './unions.js';

// What becomes of two arrays or Sets that are in conflict.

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

/** What `concat` and `union` make. */
export type Joined<Left, Right, KeepsLength> = Right extends AnyArray
  ? Left extends AnyArray
    ? KeepsLength extends true
      ? Left extends unknown[]
        ? [...Left, ...Right]
        : readonly [...Left, ...Right]
      : ListLike<Left, Left[number] | Right[number]>
    : Right
  : Right extends SetsOf<Right>
    ? JoinedSets<SetsOf<Left>, Right> | RightIfUnfit<Left, SetsOf<Left>, Right>
    : Right;

type JoinedSets<Left, Right> =
  Left extends Set<unknown> ? Set<ItemOf<Left | Right>> : ReadonlySet<ItemOf<Left | Right>>;

/** Whether a join of two values of a type is of that type. A tuple or a choice of lists is not. */
export type HoldsItsJoins<Value, Arrays = Extract<Value, AnyArray>> = [
  | ([Arrays] extends [never] ? never : ItemOf<Arrays>[])
  | ([SetsOf<Value>] extends [never] ? never : Set<ItemOf<SetsOf<Value>>>),
] extends [Value]
  ? true
  : false;

/** What `collect` makes of any of these values. */
// A conditional type drops the alias, so that a hover shows the array.
export type Collected<Value> = [Value] extends [unknown]
  ? (Value extends AnyArray ? Value[number] : Value)[]
  : never;

/** What `matchBy` makes. */
export type Matched<Left, Right, Resolver, Deep, Flags, Trial> = Right extends AnyArray
  ? Left extends AnyArray
    ? [PlainOf<Left[number] | Right[number]>] extends [never]
      ? Right
      : // An element may have no match on the other side, and one that is no object never has.
        ListLike<
          Left,
          | MergeAt<
              PlainOf<Left[number]>,
              PlainOf<Right[number]>,
              MatchedRules<Resolver, Deep>,
              Deep,
              Flags | AbsentSide,
              Trial
            >
          | NotPlainOf<Left[number] | Right[number]>
        >
    : Right
  : Right;

/** No resolver is asked about the key that matched. With none that could change it, that needs no rule. */
type MatchedRules<Resolver, Deep> =
  Resolver extends Matching<infer Key, infer How>
    ? [How, Deep] extends [undefined, undefined | Matching<unknown, undefined>]
      ? undefined
      : Key extends AnyResolver
        ? TreeOf<How>
        : ([How] extends [undefined] ? unknown : Omit<TreeOf<How>, Extract<Key, PropertyKey>>) &
            Record<Extract<Key, PropertyKey>, KeepLeft>
    : never;

/** What `byIndex` makes. */
export type Aligned<Left, Right, Resolver, Deep, Flags> = Right extends AnyArray
  ? Left extends AnyArray
    ? Resolver extends Aligning<infer How>
      ? AlignedArrays<Left, Right, TreeOf<How>, Deep, Flags>
      : never
    : Right
  : Right;

type AlignedArrays<Left extends AnyArray, Right extends AnyArray, Rules, Deep, Flags> = [
  HasOpenLength<Left> | HasOpenLength<Right> | MayDrop<Left[number], Right[number], Rules, Deep>,
] extends [never]
  ? Left extends unknown[]
    ? Zipped<Left, Right, Rules, Deep, Flags>
    : Readonly<Zipped<Left, Right, Rules, Deep, Flags>>
  : // Spelt out here, since only then is the element's type put off, as a recursive one needs.
    Left extends unknown[]
    ? MergedElement<Left[number], Right[number], Rules, Deep, Flags | AbsentSide>[]
    : readonly MergedElement<Left[number], Right[number], Rules, Deep, Flags | AbsentSide>[];

type HasOpenLength<List extends AnyArray> = number extends List['length']
  ? true
  : IfSeveral<List['length']>;

type Zipped<Left, Right, Rules, Deep, Flags> = [Left, Right] extends [
  readonly [infer First, ...infer Lefts],
  readonly [infer Second, ...infer Rights],
]
  ? [MergedElement<First, Second, Rules, Deep, Flags>, ...Zipped<Lefts, Rights, Rules, Deep, Flags>]
  : [...Extract<Left, AnyArray>, ...Extract<Right, AnyArray>];

/** An element that is `undefined` is absent, and stays so where the other side has none either. */
type MergedElement<
  Left,
  Right,
  Rules,
  Deep,
  Flags,
  All = Flags | IfUndefined<Left, 'no-left'> | IfUndefined<Right, 'no-right'>,
> = Unnamed<
  | WithoutDrop<
      MergeAt<DefinedKeepingName<Left>, DefinedKeepingName<Right>, Rules, Deep, All>,
      MayDrop<Left, Right, Rules, Deep>
    >
  | ('no-right' extends All ? IfUndefined<Left, undefined> : never)
  | ('no-left' extends All ? IfUndefined<Right, undefined> : never)
>;

type IfUndefined<Value, Then> = Value extends undefined ? Then : never;

// Only where it can occur: looking for it would unroll a recursive type.
type WithoutDrop<Value, Drops> = [Drops] extends [never] ? Value : Exclude<Value, typeof drop>;
