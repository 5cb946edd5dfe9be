import type { PickIndexSignature } from 'type-fest';
import type { Cached } from '../../base/cached.js';
import type { ContainersFrom, ContainersIn, Descendants } from '../../base/descendants.js';
import type { IsInstance } from '../../base/instance.js';
import type { KeysOfAny, SureToHave } from '../../base/keys.js';
import type { AnyArray, Bare, Defined, ValuesIn } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { Formatted, IsSurelySpelt } from '../../base/spell.js';
import type { FixedIndices } from '../../base/tuple-parts.js';
import type { IsAnyObject, IsUntyped } from '../../base/untyped.js';
import type { PlainOf } from '../merge/sides.js';

/**
 * The record that {@link flatten} gives. A key that depends on the data is optional, and one below
 * an array or a record is a pattern. `Arrays` is the option of that name.
 *
 * @example
 * ```ts
 * const flat: Flattened<{ db: { host: string }; ports: number[] }> = { 'db.host': 'a', 'ports[0]': 1 };
 * ```
 */
// An intersection keeps this name, from which `unflatten` learns the data's type.
export type Flattened<Data, Arrays extends 'enter' | 'keep' = 'enter'> = {
  [Found in EntriesOf<Data, Arrays, 'sure' | 'pattern'> as Found['text']]: Found['value'];
} & {
  [Found in EntriesOf<Data, Arrays, 'optional'> as Found['text']]?: Found['value'];
};

/**
 * A key and what it holds. `Kind` says whether the key is `sure`, `optional` or a `pattern`. `Next`
 * says whether the value is a `leaf`, is to be entered, or stands for what `any` key below holds.
 */
// No tuple: thousands of these are compared, and an interface is compared by its arguments alone.
interface FlatEntry<out Text extends string, out Value, out Kind, out Next = 'leaf'> {
  text: Text;
  value: Value;
  kind: Kind;
  next: Next;
}

// Behind `infer`, the compiler does not measure the variance of all that follows.
type EntriesOf<Data, Choice, Kind> = [Data, Choice] extends [infer Root, infer Arrays]
  ? Extract<
      LeavesFrom<EntriesAt<'', Root, 'sure', Arrays>, '', 'sure', [], Arrays>,
      FlatEntry<string, unknown, Kind>
    >
  : never;

/** The leaves that entries lead to. A key is no surer than the `Way` to it. */
type LeavesFrom<Entries, Way extends string, WayKind, Depth extends 0[], Arrays> =
  Entries extends FlatEntry<infer Text, infer Value, infer Kind, infer Next>
    ? Next extends 'leaf'
      ? FlatEntry<`${Way}${Text}`, Value, LessSure<WayKind, Kind>>
      : Next extends 'any'
        ? FlatEntry<AnyKeyBelow<`${Way}${Text}`>, Value, 'pattern'>
        : LeavesFrom<
            EntriesIn<
              Value,
              Depth extends [] ? '' : '.',
              Depth['length'] extends 16 ? true : false,
              Arrays
            >,
            `${Way}${Text}`,
            LessSure<WayKind, Kind>,
            [...Depth, 0],
            Arrays
          >
    : never;

type AnyKeyBelow<Text extends string> = Text extends '' ? string : `${Text}${'.' | '['}${string}`;

type LessSure<First, Second> = First extends 'sure'
  ? Second
  : Second extends 'pattern'
    ? Second
    : First;

type EntriesAt<Text extends string, Value, Kind, Arrays> =
  IsUntyped<Value> extends true
    ? FlatEntry<Text, Value, Kind, 'any'> | FlatEntry<Text, Value, LessSure<Kind, 'optional'>>
    : true extends IsAnyObject<Value>
      ? EntriesAt<Text, unknown, Kind, Arrays>
      : [Entered<Value, Arrays>] extends [never]
        ? FlatEntry<Text, Value, Kind>
        : [NotEntered<Value, Arrays>] extends [never]
          ? FlatEntry<Text, Entered<Value, Arrays>, Kind, 'enter'>
          : | FlatEntry<Text, NotEntered<Value, Arrays>, LessSure<Kind, 'optional'>>
            | FlatEntry<Text, Entered<Value, Arrays>, LessSure<Kind, 'optional'>, 'enter'>;

/** The members of a union that `flatten` enters. */
type Entered<Value, Arrays> = Value extends object
  ? Cached<EnteredObject<Value, Arrays>>
  : PlainOf<Value>;

type EnteredObject<Value, Arrays> = Value extends AnyArray
  ? 'enter' extends Arrays
    ? Value
    : never
  : true extends IsInstance<PlainOf<Value>>
    ? never
    : PlainOf<Value>;

type NotEntered<Value, Arrays> = Value extends unknown
  ? [Entered<Value, 'keep' extends Arrays ? 'keep' : Arrays>] extends [never]
    ? Value
    : never
  : never;

/**
 * One level of entries. Their text leaves out the way here, so a type met twice is looked at once;
 * `Dot` goes before a name. The members of a union are taken together, so that no key has two
 * entries that disagree.
 */
type EntriesIn<Nodes, Dot extends string, IsTooDeep, Arrays> =
  | IfEmpty<Nodes, Dot, [Nodes] extends [readonly []] ? 'sure' : 'optional'>
  | (true extends HasOpenKeys<Nodes> | IsTooDeep
      ? FlatEntry<'', AnyLeafIn<Nodes, Arrays>, 'pattern', 'any'>
      : | EntriesOfElements<Nodes, Extract<Nodes, AnyArray>, Arrays>
        | EntriesOfMembers<Nodes, Exclude<Nodes, AnyArray>, Dot, Arrays>);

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

type AnyLeafIn<Node, Arrays, Below = Descendants<ValuesIn<Node>>> =
  IsUntyped<Below> extends true
    ? Below
    : true extends IsAnyObject<Below>
      ? unknown
      : | NotEntered<Below, Arrays>
        | IfEmpty<Entered<Below, Arrays>, '.', 'optional'>['value']
        | UndefinedAmongChildren<Entered<Below, Arrays> | Node>;

type UndefinedAmongChildren<Node> = Node extends unknown
  ? Extract<Node extends AnyArray ? Node[number] : Node[keyof Node], undefined>
  : never;

type MemberAt<Node, Name> = Node extends unknown
  ? Name extends KeysOfAny<Node>
    ? Node[Name]
    : never
  : never;

type EntriesOfMembers<
  Nodes,
  Objects,
  Dot extends string,
  Arrays,
  Name = KeysOfAny<Objects>,
> = Name extends string | number
  ? EntriesOfMember<
      Formatted<Dot, `${Name}`>,
      MemberAt<Objects, Name>,
      IsSurelySpelt<`${Name}`> extends true ? KindAt<Nodes, Name> : 'optional',
      Arrays
    >
  : never;

type EntriesOfMember<Text extends string, Value, Kind, Arrays> =
  IsOptionalParent<Value, Arrays> extends true
    ? EntriesAt<Text, Defined<Value>, 'optional', Arrays>
    : EntriesAt<Text, Value, Kind, Arrays>;

/** Its `undefined` gets no key, since a member that can be nothing else makes `Object.values` give `any`. */
type IsOptionalParent<Value, Arrays> =
  IsUntyped<Value> extends true
    ? false
    : [Entered<Value, Arrays>] extends [never]
      ? false
      : [NotEntered<Value, Arrays>] extends [never]
        ? false
        : { key: NotEntered<Value, Arrays> } extends { key?: never }
          ? true
          : false;

type EntriesOfElements<Nodes, Lists extends AnyArray, Arrays, Index = FixedIndices<Lists>> = [
  Lists,
] extends [never]
  ? never
  : number extends Lists['length']
    ? EntriesAt<`[${number}]`, Lists[number], 'pattern', Arrays>
    : Index extends number
      ? EntriesAt<`[${Index}]`, Lists[Index], KindAt<Nodes, Index>, Arrays>
      : never;

type KindAt<Nodes, Key> = [Nodes] extends [SureToHave<Key>] ? 'sure' : 'optional';
