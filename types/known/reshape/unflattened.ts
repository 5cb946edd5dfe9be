import type { IsUnion, OmitIndexSignature, PickIndexSignature } from 'type-fest';
import type { drop } from '../../../src/merge/drop.js';
import type { IsWideKey, SureToHave } from '../../base/keys.js';
import type { AnyArray } from '../../base/kinds.js';
import type { ParsePath } from '../../base/parse-path.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Resolved } from '../merge/resolver-table.js';
import type { AnswersDrop, AnyResolver } from '../merge/rule-at.js';
import type { ExcludeKeepingName } from '../merge/sides.js';
import type { Flattened } from './flattened.js';
import type { Nested } from './nest.js';

/** The type that {@link unflatten} gives. A wrapper that returns its result has this type. */
export type Unflattened<Flat, How = undefined> = [Flat, How] extends [unknown, unknown]
  ? Flat extends Iterable<infer Pair>
    ? TreeOfLeaves<LeavesOfPairs<Flat, Pair>, How>
    : // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it stands for either option
      Flat extends Flattened<infer Data, infer _Arrays>
      ? IsUntyped<Data> extends true
        ? TreeOfLeaves<LeavesOfRecord<Flat>, How>
        : Data
      : TreeOfLeaves<LeavesOfRecord<Flat>, How>
  : never;

/** The values of a flat record, or of pairs. */
export type FlatValues<Flat> =
  Flat extends Iterable<readonly [unknown, infer Value]> ? Value : Flat[keyof Flat];

/** A value, and the segments that are left on the way to it. */
type FlatLeaf<Path = unknown, Value = unknown, IsSure = boolean> = [Path, Value, IsSure];

type LeavesOfRecord<Flat, Named = OmitIndexSignature<Flat>> =
  | {
      [Key in keyof Named]-?: LeafAt<Key, Named[Key], Named extends SureToHave<Key> ? true : false>;
    }[keyof Named]
  | LeavesOfPatterns<Flat, keyof PickIndexSignature<Flat>>;

type LeavesOfPatterns<Flat, Key> = Key extends keyof Flat ? LeafAt<Key, Flat[Key], false> : never;

type LeavesOfPairs<Flat, Pair> = Flat extends readonly [
  readonly [infer Key, infer Value],
  ...infer Rest,
]
  ? | LeafAt<Key, Value, true extends IsUnion<Key> | IsWideKey<Key> ? false : true>
    | LeavesOfPairs<Rest, Rest[number]>
  : Pair extends readonly [infer Key, infer Value]
    ? LeafAt<Key, Value, false>
    : never;

type LeafAt<Key, Value, IsSure> = Key extends string | number
  ? [KnownStart<ParsePath<`${Key}`>>, Value, IsSure]
  : never;

/** The segments up to the first that may be any text, which may stand for any number of them. */
type KnownStart<Path> = Path extends [infer Segment, ...infer Rest]
  ? Segment extends number
    ? [Segment, ...KnownStart<Rest>]
    : [Segment, IsWideKey<Segment>] extends [string, false]
      ? [Segment, ...KnownStart<Rest>]
      : unknown[]
  : Path extends []
    ? []
    : unknown[];

type TreeOfLeaves<Leaves, How> = [Leaves] extends [never]
  ? Record<string, never>
  : Unnamed<
      | ValueOfLeaves<Leaves, How, Extract<Leaves, FlatLeaf<[]>>>
      // With no key at all, the result is an empty object.
      | ([
          Extract<Leaves, FlatLeaf<unknown, unknown, true> | FlatLeaf<[string, ...AnyArray]>>,
        ] extends [never]
          ? [Exclude<Leaves, FlatLeaf<[] | [unknown, ...AnyArray]>>] extends [never]
            ? Record<string, never>
            : never
          : never)
    >;

type ValueOfLeaves<Leaves, How, Here> = [
  Exclude<Leaves, FlatLeaf<[] | [unknown, ...AnyArray]>>,
] extends [never]
  ? | SettledValue<(Here & FlatLeaf)[1], How>
    | ArrayOfLeaves<Extract<Leaves, FlatLeaf<[number, ...AnyArray]>>, How>
    | ObjectOfLeaves<Extract<Leaves, FlatLeaf<[string, ...AnyArray]>>, How>
  : Nested<SettledValue<(Leaves & FlatLeaf)[1], How>, true>;

type ChildOfLeaves<Leaves, Key, How> =
  Below<Leaves, Key> extends infer Rest
    ? ValueOfLeaves<Rest, How, Extract<Rest, FlatLeaf<[]>>>
    : never;

type Below<Leaves, Key> =
  Leaves extends FlatLeaf<[infer Segment, ...infer Rest]>
    ? Segment extends Key
      ? [Rest, Leaves[1], number extends Key ? false : Leaves[2]]
      : never
    : never;

type FirstKeys<Leaves> =
  Leaves extends FlatLeaf<[infer Segment extends PropertyKey, ...AnyArray]> ? Segment : never;

type ArrayOfLeaves<Leaves, How> = [Leaves] extends [never]
  ? never
  : ElementsOfLeaves<Leaves, FirstKeys<Leaves>, How>[];

type ElementsOfLeaves<Leaves, Index, How> = Index extends unknown
  ? ChildOfLeaves<Leaves, Index, How>
  : never;

type ObjectOfLeaves<Leaves, How> = [Leaves] extends [never]
  ? never
  : {
      [
        Key in keyof (Partial<Record<FirstKeys<Leaves>, 0>> &
          Record<
            [AnswersDrop<ResolversIn<How>>] extends [never]
              ? FirstKeys<Extract<Leaves, FlatLeaf<unknown, unknown, true>>>
              : never,
            0
          >)
      ]: ChildOfLeaves<Leaves, Key, How>;
    };

/** A value, or what a resolver makes of two at one key. */
type SettledValue<Value, How> = [Value] extends [never]
  ? never
  : // Named by `infer`, or the compiler would follow `ResolversIn` of a generic `How` for ever.
    ResolversIn<How> extends infer Resolver
    ? Value | ExcludeKeepingName<Resolved<Resolver, Value, Value, undefined, 'many'>, typeof drop>
    : never;

type ResolversIn<How> = How extends AnyResolver | undefined ? How : ResolversIn<How[keyof How]>;
