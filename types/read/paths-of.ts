import type { IntRange, IsUnion, PickIndexSignature, TupleOf } from 'type-fest';
import type { Inferred } from '../checker/inference.js';
import type { PhaseOf } from '../checker/phase.js';
import type { Same } from '../checker/same.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { AnyArray, Defined, Leaf as BuiltInLeaf, NotAnObject } from '../containers/kinds.js';
import type { Child } from './child.js';
import type { KnownDig } from './dig.js';
import type { Continuation } from '../path/spell.js';
import type { IsWideKey } from '../path/keys.js';
import type { ListedKeys, OtherNumbers } from '../path/listed-keys.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { AfterFixed } from '../path/tuple-parts.js';

// type-fest's `Paths` does not serve: it neither quotes a key such as `a.b` nor enters a Map.

/**
 * The string paths of `Data` that hold a `Value` when they are present, at most `Depth` segments
 * long. A field of a type in `Leaf` is listed but not entered, and so is a union that recurs below
 * itself, as in a syntax tree.
 *
 * @example
 * ```ts
 * type Row = { id: number; owner: { name: string; age?: number }; home: URL };
 * const numeric: PathsOf<Row, number>[] = ['id', 'owner.age'];
 * const text: PathsOf<Row, string, 6, URL>[] = ['owner.name'];
 * ```
 */
export type PathsOf<Data, Value = unknown, Depth extends number = 6, Leaf = never> = {
  known: Listing<Data, Value, Depth, Leaf>;
  generic: string & ListedPath<Data, Value, [Depth, Leaf]>;
}[PhaseOf<Inferred<Data> | Inferred<Value>>];

// The arguments pass through `infer`, or comparing two generic listings would never end.
type Listing<Of, Holding, Levels, Stop> = [Of, Holding, Levels, Stop] extends [
  infer Data,
  infer Value,
  infer Depth extends number,
  infer Leaf,
]
  ? PathsBelow<'', Data, Value, Leaf, TupleOf<Depth>, never>
  : never;

/** In generic code nothing can be listed, so a `PathsOf` is a string that tells what it leads to. */
export interface ListedPath<in out Data, out Value, in out Limits> {
  readonly 'digwell.path': { data: Data; value: Value; limits: Limits };
}

/** The ways on from `Node`. They leave out the way to it, so a type met twice is walked once. */
type PathsBelow<Dot extends string, Node, Value, Leaf, Levels, Unions> = Levels extends [
  unknown,
  ...infer Left,
]
  ? IsUntyped<Node> extends true
    ? never
    : IsUnion<Containers<Node>> extends true
      ? [Extract<Node, Unions>] extends [never]
        ? PathsByKey<Dot, Node, ListedKeys<Node>, Value, Leaf, Left, Unions | Containers<Node>>
        : PathsByKey<Dot, Node, ListedKeys<Node>, Value, Leaf, [], never>
      : PathsByKey<Dot, Node, ListedKeys<Node>, Value, Leaf, Left, Unions>
  : never;

type Containers<Node> = Exclude<Node, BuiltInLeaf>;

type PathsByKey<Dot extends string, Node, Key, Value, Leaf, Levels, Unions> = Key extends string
  ? Appended<NameText<Dot, Key>, Endings<Defined<Child<Node, Key>>, Value, Leaf, Levels, Unions>>
  : Key extends number
    ? Appended<IndexText<Dot, Key>, Endings<Defined<Child<Node, Key>>, Value, Leaf, Levels, Unions>>
    : Key extends OtherNumbers
      ? PathsByOtherNumbers<
          Dot,
          Node,
          Value,
          Endings<Defined<AtOtherNumbers<Node>>, Value, Leaf, Levels, Unions>
        >
      : never;

/**
 * `${number}` takes in the numbers that are listed by themselves, such as the 0 of `[A, ...B[]]`,
 * and no type says "any number but 0". Where one holds another value, the first 16 are spelt out:
 * few, since in nested tuples they multiply.
 */
type PathsByOtherNumbers<Dot extends string, Node, Value, Ending> =
  Same<Defined<AtAnyNumber<Node>>, Defined<AtOtherNumbers<Node>>> extends true
    ? Appended<IndexText<Dot, number>, Ending>
    : Ending extends FittingEndings<AtAnyNumber<Node>, Value, Ending>
      ? Appended<IndexText<Dot, number>, Ending>
      : Appended<IndexText<Dot, Exclude<IntRange<0, 16>, ListedNumbers<Node>>>, Ending>;

type ListedNumbers<Node> = Extract<ListedKeys<Node>, number>;

type AtAnyNumber<Node> = Child<Node, number> | ChildAtEach<Node, ListedNumbers<Node>>;

type ChildAtEach<Node, Key> = Key extends unknown ? Child<Node, Key> : never;

/** What a number finds in `Node`, if it is none of the `ListedNumbers`. */
type AtOtherNumbers<Node> = Node extends AnyArray
  ? AfterFixed<Node>[number]
  : Child<Node extends NotAnObject ? Node : PickIndexSignature<Node>, number>;

/** What may follow the way to `Node`: nothing, if it is a `Value`, and each way on. */
type Endings<Node, Value, Leaf, Levels, Unions> = [Node] extends [never]
  ? // Nothing is ever here, though `never` passes for every `Value`.
    never
  : | ([Node] extends [Value] ? '' : never)
    | ([Node] extends [BuiltInLeaf | Leaf]
        ? never
        : [Extract<Node, Leaf>] extends [never]
          ? PathsBelow<'.', Node, Value, Leaf, Levels, Unions>
          : // A read does enter a `Leaf`, and may find another value there.
            FittingEndings<
              Node,
              Value,
              PathsBelow<'.', Exclude<Node, Leaf>, Value, Leaf, Levels, Unions>
            >);

/** The endings at which a read from `Node` finds only a `Value`. */
type FittingEndings<Node, Value, Ending> = Ending extends string
  ? [Defined<KnownDig<{ start: Node }, SegmentsOf<`start${Ending}`>>>] extends [Value]
    ? Ending
    : never
  : never;

type Appended<Start extends string, Ending> = `${Start}${Ending & string}`;

type IndexText<Dot extends string, Index extends number> = `[${Index}]` | `${Dot}${Index}`;

type NameText<
  Dot extends string,
  Name extends string,
> = Name extends `${string}${'.' | '[' | ']'}${string}`
  ? Continuation<`${Name}`, Dot>
  : IsWideKey<Name> extends true
    ? `${Dot}${string extends Name ? string : Name}`
    : Continuation<`${Name}`, Dot>;
