import type { IsReadonlyKeyOf } from 'type-fest';
import type { Problem } from '../checker/problem.js';
import type { IsUntyped } from '../checker/untyped.js';
import type {
  AnyArray,
  AnyMap,
  AnySet,
  Leaf,
  MayBeMissing,
  NotAnObject,
  Present,
} from '../containers/kinds.js';
import type { IsNamedKey } from '../path/keys.js';
import type { PlaceOf } from '../path/place.js';
import type { HasSelector } from '../path/selectors.js';
import type { Lacks } from '../write/alters.js';
import type { Way } from '../write/lookup.js';
import type { KeysNamed } from '../write/named.js';
import type { Shrinks } from '../write/remove.js';

type Adding = 'append' | 'prepend';
type InPlace = `${'set' | 'setExisting' | 'remove' | Adding}InPlace`;

export type WriteUse = 'set' | 'setExisting' | 'put' | 'remove' | Adding | InPlace;

/** The writes that make no sense at the root itself. */
type KeyedUse = 'remove' | KeyedInPlace;

/** The writes that change the container of their last key. */
export type KeyedInPlace = 'removeInPlace' | 'setInPlace' | 'setExistingInPlace';

export type ReadonlyPlace = 'This is readonly: use the write that copies';

/** Why a write cannot take a segment although its place exists; `never` if it can. */
export type Objection<Node, Segment, Rest extends AnyArray, Use> =
  | (MayBeMissing<Node> extends true
      ? CreatesBefore<[Segment, ...Rest], Use> extends true
        ? ToCreating<Present<Node>, Segment, Use>
        : [Present<Node>] extends [never]
          ? 'This value has no keys'
          : never
      : never)
  | (Use extends 'set' | 'setExisting' | 'put' | 'remove'
      ? never
      : Stricter<Node, Segment, Rest, Use>);

/** Why a write cannot take the empty path; `never` if it can. */
export type ToRoot<Data, Use> = Use extends KeyedUse
  ? 'This write needs at least one key'
  : Use extends `${Adding}${string}`
    ? ToAdding<Data, Use>
    : never;

/** Whether a missing parent is created before the given segments. */
export type CreatesBefore<
  Ahead extends AnyArray,
  Use,
> = Use extends `${'remove' | 'setExisting'}${string}`
  ? false
  : HasSelector<Ahead> extends true
    ? false
    : true;

/** Why a write cannot go below a parent that it could not create whole. The parent's name goes before it. */
export type MissingParent<Use> = ` may be missing: ${MendFor<Use>}`;

type MendFor<Use> = Use extends 'set' | 'setInPlace'
  ? "pass { ifMissing: 'skip' } or 'throw'"
  : `use ${Use extends 'put' ? 'set' : Use extends InPlace ? 'updateInPlace' : 'update'} with ifMissing`;

/** An objection as an error shows it. `Before` leads to the parent. */
export type Explained<Reason extends string, Before> = [Reason] extends [` ${string}`]
  ? Problem<`${PlaceOf<Before>}${Reason}`>
  : Problem<Reason>;

type ToCreating<Node, Key, Use> = [Node] extends [never]
  ? // Only `put` goes where the type has nothing at all.
    Use extends 'put'
    ? Key extends string | symbol | 0
      ? never
      : number extends Key
        ? never
        : 'Nothing is here yet: start an array at 0, or pass an id as a string'
    : 'This value has no keys'
  : Node extends AnyMap | AnySet
    ? // A write creates only arrays and plain objects, and before a number only arrays.
      MissingParent<Use>
    : [Node, Key] extends [AnyArray, `${number}`]
      ? 'This array may be missing, and a string key would create an object: use a number'
      : [Key, Extract<Node, NotAnObject>] extends [number, never]
        ? MissingParent<Use>
        : [Use, Lacks<Node, Key>] extends [InPlace, true]
          ? MissingParent<Use>
          : never;

type Stricter<Node, Segment, Rest extends AnyArray, Use> =
  | (Rest extends [] ? ToLast<Node, Segment, Use> : never)
  | (Use extends InPlace
      ? [Rest, Use] extends [[], KeyedUse]
        ? ToMutating<Node, Segment>
        : // A container on the way is changed only if a child has to be created in it.
          [MayBeMissing<Way<Node, Segment>>, CreatesBefore<Rest, Use>] extends [true, true]
          ? ToMutating<Node, Segment>
          : never
      : never);

type ToLast<Node, Segment, Use> = Use extends `${Adding}${string}`
  ? ToAdding<Way<Node, Segment>, Use>
  : [Use, Shrinks<Node, Segment>] extends ['removeInPlace', true]
    ? 'This member is required, so removing it would change the type: use remove'
    : never;

/** Why items cannot be added to a value; `never` if they can. */
type ToAdding<List, Use, Whole = List> =
  IsUntyped<List> extends true
    ? never
    : List extends null | undefined
      ? [Extract<Whole, AnyArray>] extends [never]
        ? `This may be missing, and a write creates only arrays: ${MendFor<Use>}`
        : never
      : List extends AnyArray
        ? (
            Use extends `append${string}` ? [...List, List[number]] : [List[number], ...List]
          ) extends readonly [...List]
          ? ToMutatingIf<List, Use>
          : 'This tuple has no room for more items'
        : [List, Use] extends [AnySet, `append${string}`]
          ? ToMutatingIf<List, Use>
          : 'This is not a list';

type ToMutatingIf<List, Use> = Use extends InPlace ? ToMutating<List, never> : never;

type ToMutating<Node, Segment> = true extends IsReadonly<Node, Segment> ? ReadonlyPlace : never;

type IsReadonly<Node, Segment> = Node extends Leaf
  ? false
  : Node extends AnyArray | AnyMap | AnySet
    ? Node extends unknown[] | Map<unknown, unknown> | Set<unknown>
      ? false
      : true
    : Node extends object
      ? IsReadonlyKey<Node, KeysNamed<Node, Segment>>
      : false;

type IsReadonlyKey<Node extends object, Key> = Key extends keyof Node
  ? // The modifier of an index signature shows only when asked for by its own key type.
    IsReadonlyKeyOf<
      Node,
      IsNamedKey<Node, Key> extends true ? Key : Covering<keyof Node, Key> & keyof Node
    >
  : false;

type Covering<Keys, Key> = Keys extends unknown ? (Key extends Keys ? Keys : never) : never;
