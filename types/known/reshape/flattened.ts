import type { IsUnion, PickIndexSignature } from 'type-fest';
import type { ContainersFrom, ContainersIn, Descendants } from '../../base/descendants.js';
import type { IsInstance } from '../../base/instance.js';
import type { SureToHave } from '../../base/keys.js';
import type { AnyArray, Bare, Defined, ValuesIn } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { Formatted } from '../../base/spell.js';
import type { FixedIndices } from '../../base/tuple-parts.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { PlainOf } from '../merge/sides.js';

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
  : true extends IsInstance<PlainOf<Value>>
    ? never
    : PlainOf<Value>;

type NotEntered<Value> = Value extends unknown
  ? [Entered<Value>] extends [never]
    ? Value
    : never
  : never;

/** `object` may hold anything, where `{}` is also the type of an empty literal. */
type IsAnyObject<Value> = Value extends unknown ? Same<Value, object> : never;

type LeavesIn<Value, Text extends string, Kind, Depth extends 0[]> =
  IsUntyped<Value> extends true
    ? AnyBelow<Text, Value> | [Text, Value, Unsure<Kind>]
    : true extends IsAnyObject<Value>
      ? LeavesIn<unknown, Text, Kind, Depth>
      : [Entered<Value>] extends [never]
        ? [Text, Value, Kind]
        : | ([NotEntered<Value>] extends [never] ? never : [Text, NotEntered<Value>, Unsure<Kind>])
          | LeavesBelow<
              Entered<Value>,
              Text,
              [NotEntered<Value>] extends [never] ? Kind : Unsure<Kind>,
              Depth
            >;

/** The members of a union are walked together, so that no key has two entries that disagree. */
type LeavesBelow<Nodes, Text extends string, Kind, Depth extends 0[]> =
  | IfEmpty<Nodes, Text, IsUnion<Nodes> extends true ? Unsure<Kind> : Kind>
  | (true extends HasOpenKeys<Nodes> | (Depth['length'] extends 16 ? true : false)
      ? AnyBelow<Text, AnyLeafIn<Nodes>>
      : | LeavesOfElements<Nodes, Extract<Nodes, AnyArray>, Text, Kind, [...Depth, 0]>
        | LeavesOfMembers<Nodes, NamesOf<Nodes>, Text, Kind, [...Depth, 0]>);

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

/** The keys below a record cannot be listed, nor those below a type that holds itself. */
type HasOpenKeys<Node> = Node extends unknown
  ? | (Node extends AnyArray
        ? false
        : [keyof PickIndexSignature<Node>] extends [never]
          ? false
          : true)
    | Same<ContainersFrom<ContainersIn<Node>>, ContainersFrom<ContainersIn<Node>> | Node>
  : never;

type AnyBelow<Text extends string, Value> = Text extends ''
  ? [string, Value, 'pattern']
  : [`${Text}${'.' | '['}${string}`, Value, 'pattern'];

type AnyLeafIn<Node, Below = Descendants<ValuesIn<Node>>> =
  IsUntyped<Below> extends true
    ? Below
    : true extends IsAnyObject<Below>
      ? unknown
      : | NotEntered<Below>
        | EmptyLeaf<Entered<Below>>
        | UndefinedAmongChildren<Entered<Below> | Node>;

type EmptyLeaf<Node> = Extract<IfEmpty<Node, '.', 'optional'>, AnyArray>[1];

type UndefinedAmongChildren<Node> = Node extends unknown
  ? Extract<Node extends AnyArray ? Node[number] : Node[keyof Node], undefined>
  : never;

type NamesOf<Node> = Node extends AnyArray ? never : keyof Node & (string | number);

type MemberAt<Node, Name> = Node extends AnyArray ? never : Node[Name & keyof Node];

type LeavesOfMembers<Nodes, Name, Text extends string, Kind, Depth extends 0[]> = Name extends
  string | number
  ? IsOptionalParent<MemberAt<Nodes, Name>> extends true
    ? LeavesIn<Defined<MemberAt<Nodes, Name>>, Formatted<Text, `${Name}`>, Unsure<Kind>, Depth>
    : LeavesIn<MemberAt<Nodes, Name>, Formatted<Text, `${Name}`>, KindAt<Nodes, Name, Kind>, Depth>
  : never;

/** Its `undefined` gets no key, since a member that can be nothing else makes `Object.values` give `any`. */
type IsOptionalParent<Value> =
  IsUntyped<Value> extends true
    ? false
    : [Entered<Value>] extends [never]
      ? false
      : [NotEntered<Value>] extends [never]
        ? false
        : { key: NotEntered<Value> } extends { key?: never }
          ? true
          : false;

type LeavesOfElements<
  Nodes,
  Lists extends AnyArray,
  Text extends string,
  Kind,
  Depth extends 0[],
  Index = FixedIndices<Lists>,
> = [Lists] extends [never]
  ? never
  : number extends Lists['length']
    ? LeavesIn<Lists[number], `${Text}[${number}]`, 'pattern', Depth>
    : Index extends number
      ? LeavesIn<Lists[Index], `${Text}[${Index}]`, KindAt<Nodes, Index, Kind>, Depth>
      : never;

type KindAt<Nodes, Key, Kind> = [Nodes] extends [SureToHave<Key>] ? Kind : Unsure<Kind>;
