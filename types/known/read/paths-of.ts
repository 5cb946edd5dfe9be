import type { IntRange, IsUnion, PickIndexSignature } from 'type-fest';
import type { Containers } from '../../base/descendants.js';
import type { IsWideKey } from '../../base/keys.js';
import type { AnyArray, Defined, DomNode, Leaf, NotAnObject } from '../../base/kinds.js';
import type { ListedKeys, OtherNumbers } from '../../base/listed-keys.js';
import type { SegmentsOf } from '../../base/parse-path.js';
import type { Same } from '../../base/same.js';
import type { Continuation, NeedsQuotes } from '../../base/spell.js';
import type { AfterFixed } from '../../base/tuple-parts.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Child } from './child.js';
import type { KnownDig } from './dig.js';

// type-fest's `Paths` does not serve: it neither quotes a key such as `a.b` nor enters a Map.

/** The ways on from `Node`. They leave out the way to it, so a type met twice is walked once. */
export type PathsBelow<Dot extends string, Node, Value, Unentered, Levels, Unions> =
  LevelsIn<Node, Levels> extends [unknown, ...infer Left]
    ? IsUntyped<Node> extends true
      ? never
      : IsUnion<Containers<Node>> extends true
        ? [Extract<Node, Unions>] extends [never]
          ? PathsByKey<
              Dot,
              Node,
              ListedKeys<Node>,
              Value,
              Unentered,
              Left,
              Unions | Containers<Node>
            >
          : PathsByKey<Dot, Node, ListedKeys<Node>, Value, Unentered, [], never>
        : PathsByKey<Dot, Node, ListedKeys<Node>, Value, Unentered, Left, Unions>
    : never;

/** The objects of a page all lead to each other by hundreds of keys, so they get two levels at most. */
type LevelsIn<Node, Levels> = [Extract<Node, DomNode | DomWindow>] extends [never]
  ? Levels
  : Levels extends [unknown, unknown, ...unknown[]]
    ? [unknown, unknown]
    : Levels;

interface DomWindow {
  readonly document: DomNode;
  readonly getComputedStyle: unknown;
}

type PathsByKey<
  Dot extends string,
  Node,
  Key,
  Value,
  Unentered,
  Levels,
  Unions,
> = Key extends string
  ? Appended<
      NameText<Dot, Key>,
      Endings<Defined<Child<Node, Key>>, Value, Unentered, Levels, Unions>
    >
  : Key extends number
    ? Appended<
        IndexText<Dot, Key>,
        Endings<Defined<Child<Node, Key>>, Value, Unentered, Levels, Unions>
      >
    : Key extends OtherNumbers
      ? PathsByOtherNumbers<
          Dot,
          Node,
          Value,
          Endings<Defined<AtOtherNumbers<Node>>, Value, Unentered, Levels, Unions>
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
type Endings<Node, Value, Unentered, Levels, Unions> = [Node] extends [never]
  ? // Nothing is ever here, though `never` passes for every `Value`.
    never
  : | ([Node] extends [Value] ? '' : never)
    | ([Node] extends [Leaf | Unentered]
        ? never
        : [Extract<Node, Unentered>] extends [never]
          ? PathsBelow<'.', Node, Value, Unentered, Levels, Unions>
          : // A read does enter a `Unentered`, and may find another value there.
            FittingEndings<
              Node,
              Value,
              PathsBelow<'.', Exclude<Node, Unentered>, Value, Unentered, Levels, Unions>
            >);

/** The endings at which a read from `Node` finds only a `Value`. */
type FittingEndings<Node, Value, Ending> = Ending extends string
  ? [Defined<KnownDig<{ start: Node }, SegmentsOf<`start${Ending}`>>>] extends [Value]
    ? Ending
    : never
  : never;

type Appended<Start extends string, Ending> = `${Start}${Ending & string}`;

type IndexText<Dot extends string, Index extends number> = `[${Index}]` | `${Dot}${Index}`;

type NameText<Dot extends string, Name extends string> = Name extends NeedsQuotes
  ? Continuation<`${Name}`, Dot>
  : IsWideKey<Name> extends true
    ? `${Dot}${string extends Name ? string : Name}`
    : Continuation<`${Name}`, Dot>;
