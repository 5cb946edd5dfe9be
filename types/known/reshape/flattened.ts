import type { PickIndexSignature } from 'type-fest';
import type { Cached } from '../../base/cached.js';
import type { ContainersFrom, ContainersIn, Descendants } from '../../base/descendants.js';
import type { IsInstance } from '../../base/instance.js';
import type { KeysOfAny, SureToHave } from '../../base/keys.js';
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
  [Found in EntriesOf<Data, 'sure' | 'pattern'> as Found['text']]: Found['value'];
} & {
  [Found in EntriesOf<Data, 'optional'> as Found['text']]?: Found['value'];
};

/** A key and its leaf. The `Kind` says whether the key is `sure`, `optional` or a `pattern`. */
interface FlatEntry<out Text = string, out Value = unknown, out Kind = unknown> {
  text: Text;
  value: Value;
  kind: Kind;
}

// Behind `infer`, the compiler does not measure the variance of all that follows.
type EntriesOf<Data, Kind> = [Data] extends [infer Root]
  ? Extract<LeavesIn<Root, '', []>, FlatEntry<string, unknown, Kind>>
  : never;

/**
 * The entries of a value, whose text leaves out the way to it, so that a type met twice is walked
 * once. `Dot` goes before a name, and is empty at the root.
 */
type LeavesIn<Value, Dot extends string, Depth extends 0[]> =
  IsUntyped<Value> extends true
    ? AnyBelow<Dot, Value> | FlatEntry<'', Value, 'optional'>
    : true extends IsAnyObject<Value>
      ? LeavesIn<unknown, Dot, Depth>
      : [Entered<Value>] extends [never]
        ? FlatEntry<'', Value, 'sure'>
        : [NotEntered<Value>] extends [never]
          ? LeavesBelow<Entered<Value>, Dot, Depth>
          : | FlatEntry<'', NotEntered<Value>, 'optional'>
            | Under<'', 'optional', LeavesBelow<Entered<Value>, Dot, Depth>>;

/** Entries as seen from further up. A key is no surer than the way to it. */
type Under<Way extends string, WayKind, Entries> =
  Entries extends FlatEntry<infer Text extends string, infer Value, infer Kind>
    ? FlatEntry<
        `${Way}${Text}`,
        Value,
        WayKind extends 'sure' ? Kind : Kind extends 'pattern' ? Kind : WayKind
      >
    : never;

/** The members of a union that `flatten` enters. */
type Entered<Value> = Value extends object ? Cached<EnteredObject<Value>> : PlainOf<Value>;

type EnteredObject<Value> = Value extends AnyArray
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
type IsAnyObject<Value> = Value extends object
  ? object extends Value
    ? Same<Value, object>
    : never
  : never;

/** The members of a union are walked together, so that no key has two entries that disagree. */
type LeavesBelow<Nodes, Dot extends string, Depth extends 0[]> =
  | IfEmpty<Nodes, Dot, [Nodes] extends [readonly []] ? 'sure' : 'optional'>
  | (true extends HasOpenKeys<Nodes> | (Depth['length'] extends 16 ? true : false)
      ? AnyBelow<Dot, AnyLeafIn<Nodes>>
      : | LeavesOfElements<Nodes, Extract<Nodes, AnyArray>, [...Depth, 0]>
        | LeavesOfMembers<Nodes, Exclude<Nodes, AnyArray>, Dot, [...Depth, 0]>);

/** An empty container is a leaf, except for an object at the root. */
type IfEmpty<Node, Dot, Kind> = Node extends AnyArray
  ? [] extends Node
    ? FlatEntry<'', [], Kind>
    : never
  : Dot extends ''
    ? never
    : Bare extends Node
      ? FlatEntry<'', Record<string, never>, Kind>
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

type AnyBelow<Dot, Value> = FlatEntry<
  Dot extends '' ? string : `${'.' | '['}${string}`,
  Value,
  'pattern'
>;

type AnyLeafIn<Node, Below = Descendants<ValuesIn<Node>>> =
  IsUntyped<Below> extends true
    ? Below
    : true extends IsAnyObject<Below>
      ? unknown
      : | NotEntered<Below>
        | IfEmpty<Entered<Below>, '.', 'optional'>['value']
        | UndefinedAmongChildren<Entered<Below> | Node>;

type UndefinedAmongChildren<Node> = Node extends unknown
  ? Extract<Node extends AnyArray ? Node[number] : Node[keyof Node], undefined>
  : never;

type MemberAt<Node, Name> = Node extends unknown
  ? Name extends keyof Node
    ? Node[Name]
    : never
  : never;

type LeavesOfMembers<
  Nodes,
  Objects,
  Dot extends string,
  Depth extends 0[],
  Name = KeysOfAny<Objects>,
> = Name extends string | number
  ? LeavesOfMember<Formatted<Dot, `${Name}`>, KindAt<Nodes, Name>, MemberAt<Objects, Name>, Depth>
  : never;

type LeavesOfMember<Way extends string, Kind, Value, Depth extends 0[]> =
  IsOptionalParent<Value> extends true
    ? Under<Way, 'optional', LeavesIn<Defined<Value>, '.', Depth>>
    : Under<Way, Kind, LeavesIn<Value, '.', Depth>>;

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
  Depth extends 0[],
  Index = FixedIndices<Lists>,
> = [Lists] extends [never]
  ? never
  : number extends Lists['length']
    ? Under<`[${number}]`, 'pattern', LeavesIn<Lists[number], '.', Depth>>
    : Index extends number
      ? Under<`[${Index}]`, KindAt<Nodes, Index>, LeavesIn<Lists[Index], '.', Depth>>
      : never;

type KindAt<Nodes, Key> = [Nodes] extends [SureToHave<Key>] ? 'sure' : 'optional';
