import type { Primitive } from 'type-fest';
import type { AnyArray, AnyMap, AnySet } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';
import type {
  Aligned,
  Collected,
  HoldsItsJoins,
  Joined,
  Matched,
  Replacement,
  RightIfUnfit,
} from './lists.js';
import type { Aligning, Matching, Ready } from './resolvers.js';

/** What the types know of a ready resolver, at a place that holds a `Left` and a `Right`. */
interface ResolverColumns {
  /** What it makes of the two. Where they may not suit it, that includes the right. */
  result: unknown;
  /** Has `true` in it if some pair of the values suits it. If not, a rule that names it is refused. */
  fits: boolean;
  /** What that refusal asks for, or `never` if any two values suit it. */
  needs: string;
  /** Whether two values of the type `Left` give a `Left`: `'always'` if that is so for every type. */
  keepsType: boolean | 'always';
  /** Whether it goes on to merge the elements of two arrays. */
  entersArrays: boolean;
}

type ResolverRow<Columns extends ResolverColumns> = Columns;

/** One row for each name that the run time's `ready` takes. A cell is worked out only when it is read. */
interface ResolverTable<
  in out Resolver,
  in out Left,
  in out Right,
  in out Deep,
  in out Flags,
  in out Trial,
> {
  keepLeft: PickingRow<Left>;
  keepRight: PickingRow<Replacement<Left, Right>>;
  rejectConflicts: PickingRow<Replacement<Left, Right>>;
  // A join that is repeated an unknown number of times has no known length.
  concat: JoiningRow<Left, Right, 'many' extends Flags ? false : true>;
  union: JoiningRow<Left, Right, false>;
  collect: ResolverRow<{
    result: Collected<Left | Right>;
    fits: true;
    needs: never;
    keepsType: Collected<Left> extends Left ? true : false;
    entersArrays: false;
  }>;
  sum: ResolverRow<{
    result: Added<Left, Right>;
    fits: BothMayBe<Left, Right, number> | BothMayBe<Left, Right, bigint>;
    needs: 'numbers or bigints';
    keepsType: [Added<Left, Left>] extends [Left] ? true : false;
    entersArrays: false;
  }>;
  matchBy: ResolverRow<{
    result: Matched<Left, Right, Resolver, Deep, Flags, Trial>;
    fits: BothMayBe<Left, Right, AnyArray>;
    needs: 'arrays of objects that fit its key and rules';
    keepsType: Resolver extends Matching<unknown, undefined>
      ? HoldsItsJoins<Left>
      : IsPrimitive<Left>;
    entersArrays: true;
  }>;
  byIndex: ResolverRow<{
    result: Aligned<Left, Right, Resolver, Deep, Extract<Flags, 'many'>>;
    fits: BothMayBe<Left, Right, AnyArray>;
    needs: 'arrays that fit its rules';
    keepsType: Resolver extends Aligning<undefined> ? 'always' : IsPrimitive<Left>;
    entersArrays: true;
  }>;
}

type PickingRow<Side> = ResolverRow<{
  result: Side;
  fits: true;
  needs: never;
  keepsType: 'always';
  entersArrays: false;
}>;

type JoiningRow<Left, Right, KeepsLength> = ResolverRow<{
  result: Joined<Left, Right, KeepsLength>;
  fits: BothMayBe<Left, Right, AnyArray> | BothMayBe<WithoutMaps<Left>, WithoutMaps<Right>, AnySet>;
  needs: 'arrays or Sets';
  keepsType: HoldsItsJoins<Left>;
  entersArrays: false;
}>;

export type ReadyName = keyof ResolverTable<never, never, never, never, never, never>;

/** One cell in a ready resolver's row. Any other resolver has none. */
export type TraitOf<
  Column extends keyof ResolverColumns,
  Resolver,
  Left = never,
  Right = never,
  Deep = undefined,
  Flags = never,
  Trial = false,
> =
  Resolver extends Ready<infer Name extends ReadyName>
    ? ResolverTable<Resolver, Left, Right, Deep, Flags, Trial>[Name][Column]
    : never;

/** What a resolver makes of one conflict. `undefined` stands for no resolver. */
export type Resolved<Resolver, Left, Right, Deep, Flags, Trial = false> = Resolver extends undefined
  ? Replacement<Left, Right>
  : Resolver extends Ready
    ? // Where nothing says whether its needs are met, nothing is known of the result.
      true extends IsUntyped<Left | Right> & HasNeeds<Resolver>
      ? Left | Right
      : TraitOf<'result', Resolver, Left, Right, Deep, Flags, Trial>
    : Resolver extends (...parameters: never) => infer Result
      ? Result
      : never;

type HasNeeds<Resolver> = [TraitOf<'needs', Resolver>] extends [never] ? false : true;

type Added<Left, Right> = Right extends number
  ? (Left extends number ? number : never) | RightIfUnfit<Left, number, Right>
  : Right extends bigint
    ? (Left extends bigint ? bigint : never) | RightIfUnfit<Left, bigint, Right>
    : Right;

type BothMayBe<Left, Right, Kind> = MayBe<Left, Kind> & MayBe<Right, Kind>;

type MayBe<Value, Kind> = IsUntyped<Value> extends true ? true : Value extends Kind ? true : never;

type WithoutMaps<Value> = IsUntyped<Value> extends true ? Value : Exclude<Value, AnyMap>;

type IsPrimitive<Value> = [Value] extends [Primitive] ? true : false;
