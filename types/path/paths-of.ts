import type { IsUnion, TupleOf } from 'type-fest';
import type { AnyArray, Defined, Leaf } from '../containers/kinds.js';
import type { Child } from '../read/child.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { IsWideKey } from './keys.js';
import type { OfferedKeys } from './offers.js';
import type { Continuation } from '../signatures/valid-text.js';

// type-fest's `Paths` does not serve: it neither quotes a key such as `a.b` nor enters a Map.

/**
 * The string paths of `Data` that hold a `Value` when they are present, at most `Depth` segments
 * long. A union that recurs below itself, as in a syntax tree, is listed but not entered again.
 *
 * @example
 * ```ts
 * type Row = { id: number; owner: { name: string; age?: number } };
 * const numeric: PathsOf<Row, number>[] = ['id', 'owner.age'];
 * ```
 */
export type PathsOf<Data, Value = unknown, Depth extends number = 6> = Extract<
  PathsBelow<'', Data, Value, TupleOf<Depth>, never>,
  string
>;

/** The ways on from `Node`. They leave out the way to it, so a type met twice is walked once. */
type PathsBelow<Dot extends string, Node, Value, Levels, Unions> = Levels extends [
  unknown,
  ...infer Left,
]
  ? IsUntyped<Node> extends true
    ? never
    : IsUnion<Exclude<Node, Leaf>> extends true
      ? [Extract<Node, Unions>] extends [never]
        ? PathsThrough<Dot, Node, OfferedKeys<Node>, Value, Left, Unions | Exclude<Node, Leaf>>
        : PathsThrough<Dot, Node, OfferedKeys<Node>, Value, [], never>
      : PathsThrough<Dot, Node, OfferedKeys<Node>, Value, Left, Unions>
  : never;

type PathsThrough<Dot extends string, Node, Key, Value, Levels, Unions> = Key extends
  string | number
  ? // An array's length can be read, but is no field.
    [Key, Node] extends ['length', AnyArray | Leaf]
    ? never
    : `${KeyText<Dot, Key>}${Endings<Defined<Child<Node, Key>>, Value, Levels, Unions> & string}`
  : never;

type Endings<Node, Value, Levels, Unions> =
  | ([Node] extends [Value] ? '' : never)
  | ([Node] extends [Leaf] ? never : PathsBelow<'.', Node, Value, Levels, Unions>);

type KeyText<Dot extends string, Key extends string | number> = Key extends number
  ? `[${Key}]` | `${Dot}${Key}`
  : IsWideKey<Key> extends true
    ? `${Dot}${string extends Key ? string : Key}`
    : Continuation<`${Key}`, Dot>;
