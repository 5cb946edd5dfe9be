import type { IsUnion, OmitIndexSignature } from 'type-fest';
import type { Same } from '../checker/same.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { AnyArray, Bare, ValuesIn } from '../containers/kinds.js';
import type { NotPlain, PlainOf } from '../merge/sides.js';
import type { IsWideKey, SureToHave } from '../path/keys.js';
import type { ContainersFrom, ContainersIn } from '../path/search.js';
import type { Descendants } from '../path/selectors.js';
import type { Formatted } from '../path/spell.js';
import type { FixedIndices } from '../path/tuple-parts.js';
import type { Entry } from './nest.js';

/**
 * The record that {@link flatten} gives. A key that depends on the data is optional, and one below
 * an array or a record is a pattern.
 *
 * @example
 * ```ts
 * const flat: Flattened<{ db: { host: string }; ports: number[] }> = { 'db.host': 'a', 'ports[0]': 1 };
 * ```
 */
// An intersection keeps this name, from which `unflatten` learns the data's type.
export type Flattened<Data> = {
  [Entry in EntriesOf<Data, 'sure' | 'pattern'> as Entry[0]]: Entry[1];
} & {
  [Entry in EntriesOf<Data, 'optional'> as Entry[0]]?: Entry[1];
};

// Behind `infer`, the compiler does not measure the variance of all that follows.
type EntriesOf<Data, Kind> = [Data] extends [infer Root]
  ? Extract<LeavesIn<Root, '', 'sure', []>, [text: string, value: unknown, kind: Kind]>
  : never;

/** The kind of a key that may not be there. */
type Unsure<Kind> = Kind extends 'sure' ? 'optional' : Kind;

/** The members of a union that `flatten` enters. */
type Entered<Value> = Value extends AnyArray
  ? Value
  : IsInstance<Value> extends true
    ? never
    : PlainOf<Value>;

/** Types do not say what a class made. Private members do, and so does a way to print or convert it. */
type IsInstance<Value> = Value extends NotPlain
  ? true
  : { [Key in keyof Value]: Value[Key] } extends Value
    ? [keyof OmitIndexSignature<Value> & ('toJSON' | 'toString' | 'valueOf')] extends [never]
      ? false
      : true
    : true;

type NotEntered<Value> = Value extends unknown
  ? [Entered<Value>] extends [never]
    ? Value
    : never
  : never;

type LeavesIn<Value, Text extends string, Kind, Depth extends 0[]> =
  IsUntyped<Value> extends true
    ? AnyBelow<Text, Value> | [Text, Value, Unsure<Kind>]
    : [Entered<Value>] extends [never]
      ? [Text, Value, Kind]
      : | ([NotEntered<Value>] extends [never] ? never : [Text, NotEntered<Value>, Unsure<Kind>])
        | LeavesBelow<
            Entered<Value>,
            Text,
            IsUnion<Value> extends true ? Unsure<Kind> : Kind,
            Depth
          >;

type LeavesBelow<Node, Text extends string, Kind, Depth extends 0[]> = Node extends unknown
  ? | IfEmpty<Node, Text, Kind>
    | (true extends IsEndless<Node, Depth> | (Node extends AnyArray ? false : IsWideKey<keyof Node>)
        ? AnyBelow<Text, AnyLeafIn<Node>>
        : Node extends AnyArray
          ? LeavesOfElements<Node, FixedIndices<Node>, Text, Kind, [...Depth, 0]>
          : LeavesOfMembers<Node, keyof Node, Text, Kind, [...Depth, 0]>)
  : never;

/** An empty container is a leaf, except for an object at the root. */
type IfEmpty<Node, Text extends string, Kind> = Node extends AnyArray
  ? [] extends Node
    ? [Text, [], Node extends readonly [] ? Kind : Unsure<Kind>]
    : never
  : Text extends ''
    ? never
    : Bare extends Node
      ? [Text, Record<string, never>, Unsure<Kind>]
      : never;

/** The keys of a type that holds itself cannot be listed. */
type IsEndless<Node, Depth extends 0[]> = Depth['length'] extends 16
  ? true
  : Same<ContainersFrom<ContainersIn<Node>>, ContainersFrom<ContainersIn<Node>> | Node>;

type AnyBelow<Text extends string, Value> = Text extends ''
  ? [string, Value, 'pattern']
  : [`${Text}${'.' | '['}${string}`, Value, 'pattern'];

type AnyLeafIn<Node, Below = Descendants<ValuesIn<Node>>> =
  IsUntyped<Below> extends true
    ? Below
    : NotEntered<Below> | EmptyLeaf<Entered<Below>> | UndefinedIn<Entered<Below> | Node>;

type EmptyLeaf<Node> = Extract<IfEmpty<Node, '.', 'optional'>, AnyArray>[1];

type UndefinedIn<Node> = Node extends unknown
  ? Extract<Node extends AnyArray ? Node[number] : Node[keyof Node], undefined>
  : never;

type LeavesOfMembers<
  Node,
  Key,
  Text extends string,
  Kind,
  Depth extends 0[],
> = Key extends keyof Node & (string | number)
  ? Node extends SureToHave<Key>
    ? LeavesIn<Node[Key], Formatted<Text, `${Key}`>, Kind, Depth>
    : LeavesIn<Node[Key], Formatted<Text, `${Key}`>, Unsure<Kind>, Depth>
  : never;

type LeavesOfElements<
  List extends AnyArray,
  Index,
  Text extends string,
  Kind,
  Depth extends 0[],
> = number extends List['length']
  ? LeavesIn<List[number], `${Text}[${number}]`, 'pattern', Depth>
  : Index extends number
    ? LeavesIn<
        List[Index],
        `${Text}[${Index}]`,
        List extends SureToHave<Index> ? Kind : Unsure<Kind>,
        Depth
      >
    : never;
