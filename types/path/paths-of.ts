import type { IsUnion, TupleOf } from 'type-fest';
import type { AnyArray, Defined, Leaf } from '../containers.js';
import type { Child } from '../read/child.js';
import type { IsWideKey } from './keys.js';
import type { OfferedKeys } from './offers.js';
import type { SpellName } from './valid-text.js';
import type { IsUntyped } from '../untyped.js';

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

type PathsBelow<Start extends string, Node, Value, Levels, Unions> = Levels extends [
  unknown,
  ...infer Left,
]
  ? IsUntyped<Node> extends true
    ? never
    : IsUnion<Exclude<Node, Leaf>> extends true
      ? Through<
          Start,
          Node,
          OfferedKeys<Node>,
          Value,
          [Extract<Node, Unions>] extends [never] ? Left : [],
          Unions | Exclude<Node, Leaf>
        >
      : Through<Start, Node, OfferedKeys<Node>, Value, Left, Unions>
  : never;

type Through<Start extends string, Node, Key, Value, Levels, Unions> = Key extends string | number
  ? // An array's length can be read, but is no field.
    [Key, Node] extends ['length', AnyArray | Leaf]
    ? never
    : PathsAt<Continued<Start, Key>, Defined<Child<Node, Key>>, Value, Levels, Unions>
  : never;

type PathsAt<Path extends string, Node, Value, Levels, Unions> =
  | ([Node] extends [Value] ? Path : never)
  | ([Node] extends [Leaf] ? never : PathsBelow<Path, Node, Value, Levels, Unions>);

type Continued<Start extends string, Key extends string | number> = Key extends number
  ? `${Start}[${Key}]` | Dotted<Start, Key>
  : IsWideKey<Key> extends true
    ? Dotted<Start, string extends Key ? string : Key>
    : SpellName<Start, Key & string>;

type Dotted<Start extends string, Key extends string | number> = Start extends ''
  ? `${Key}`
  : `${Start}.${Key}`;
