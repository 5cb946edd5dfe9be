import type { IsReadonlyKeyOf } from 'type-fest';
import type { Unchecked } from '../../../src/path/unchecked.js';
import type { IsNamedKey } from '../../base/keys.js';
import type {
  AnyArray,
  AnyMap,
  AnySet,
  IsTuple,
  Leaf,
  MayBeMissing,
  NotAnObject,
  Present,
} from '../../base/kinds.js';
import type { PlaceOf } from '../../base/place.js';
import type { Problem } from '../../base/problem.js';
import type { Deep, HasSelector } from '../../base/selectors.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { HoldersAt, LastOf } from '../write/holders.js';
import type { KeysMatchedBy } from '../write/matched.js';
import type { WriteStep } from '../write/step.js';
import type { NeedsOtherKeys } from '../write/type-changes.js';
import type { RemovesRequired } from '../write/without.js';

type AddingUse = 'append' | 'prepend';
type SplicingUse = 'insert' | 'move';
type InPlaceUse = `${'set' | 'setExisting' | 'remove' | AddingUse}InPlace`;

export type WriteUse =
  'set' | 'setExisting' | 'put' | 'remove' | AddingUse | SplicingUse | InPlaceUse;

/** The writes that make no sense at the root itself. */
type KeyedUse = 'remove' | SplicingUse | KeyedInPlace;

/** The writes that change the container of their last key. */
export type KeyedInPlace = 'removeInPlace' | 'setInPlace' | 'setExistingInPlace';

export type ReadonlyPlace = 'This is readonly: use the write that copies';
export type RequiredMember =
  'This member is required, so removing it would change the type: use remove';

/** Why a write cannot take a segment although its place exists; `never` if it can. */
export type WhyNotWritable<Node, Segment, Rest extends AnyArray, Use> =
  | (MayBeMissing<Node> extends true
      ? CreatesBefore<[Segment, ...Rest], Use> extends true
        ? WhyNotCreatable<Present<Node>, Segment, Use>
        : [Present<Node>] extends [never]
          ? 'This value has no keys'
          : never
      : never)
  | (Use extends 'set' | 'setExisting' | 'put' | 'remove'
      ? never
      : [Segment] extends [Unchecked]
        ? never
        : WhyNotByThisWrite<Node, Segment, Rest, Use>);

/** Why a write cannot take the empty path; `never` if it can. */
export type WhyNotAtRoot<Data, Use> = Use extends KeyedUse
  ? 'This write needs at least one key'
  : Use extends `${AddingUse}${string}`
    ? WhyNotAddable<Data, Use>
    : never;

/** Why a write cannot take the last segment of a path with `deep`; `never` if it can. */
export type WhyNotThroughDeep<Node, Path, Use, Last = LastOf<Path>> = [Last] extends [Deep]
  ? Use extends 'set' | 'setExisting' | 'put'
    ? never
    : 'This write needs a key or a selector after deep'
  : Use extends 'set' | 'setExisting' | 'put' | 'remove'
    ? never
    : [Last] extends [Unchecked]
      ? never
      : WhyNotByThisWrite<HoldersFor<HoldersAt<Node, Path>, Use>, Last, [], Use>;

/** After `deep`, `insert` and `move` pass over what is no array. */
type HoldersFor<Holders, Use> = Use extends SplicingUse
  ? [Extract<Holders, AnyArray>] extends [never]
    ? Holders
    : Extract<Holders, AnyArray>
  : Holders;

/** Whether a missing parent is created before the given segments. */
export type CreatesBefore<
  Ahead extends AnyArray,
  Use,
> = Use extends `${'remove' | 'setExisting' | SplicingUse}${string}`
  ? false
  : HasSelector<Ahead> extends true
    ? false
    : true;

/** Why a write cannot go below a parent that it could not create whole. The parent's name goes before it. */
export type MissingParentReason<Use> = ` may be missing: ${MendFor<Use>}`;

type MendFor<Use> = Use extends 'set' | 'setInPlace'
  ? "pass { ifMissing: 'skip' } or 'throw'"
  : `use ${Use extends 'put' ? 'set' : Use extends InPlaceUse ? 'updateInPlace' : 'update'} with ifMissing`;

/** A refusal as an error shows it. `Before` leads to the parent. */
export type ProblemAt<Reason extends string, Before> = [Reason] extends [` ${string}`]
  ? Problem<`${PlaceOf<Before>}${Reason}`>
  : Problem<Reason>;

type WhyNotCreatable<Node, Key, Use> = [Node] extends [never]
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
      MissingParentReason<Use>
    : [Node, Key] extends [AnyArray, `${number}`]
      ? 'This array may be missing, and a string key would create an object: use a number'
      : [Key, Extract<Node, NotAnObject>] extends [number, never]
        ? MissingParentReason<Use>
        : [Use, NeedsOtherKeys<Node, Key>] extends [InPlaceUse, true]
          ? MissingParentReason<Use>
          : never;

type WhyNotByThisWrite<Node, Segment, Rest extends AnyArray, Use> =
  | (Rest extends [] ? WhyNotAtLastKey<Node, Segment, Use> : never)
  | (Use extends InPlaceUse
      ? [Rest, Use] extends [[], KeyedUse]
        ? WhyNotMutable<Node, Segment>
        : // A container on the way is changed only if a child has to be created in it.
          [MayBeMissing<WriteStep<Node, Segment>>, CreatesBefore<Rest, Use>] extends [true, true]
          ? WhyNotMutable<Node, Segment>
          : never
      : never);

type WhyNotAtLastKey<Node, Segment, Use> = Use extends `${AddingUse}${string}`
  ? WhyNotAddable<WriteStep<Node, Segment>, Use>
  : Use extends SplicingUse
    ? WhyNotSpliceable<Present<Node>>
    : [Use, RemovesRequired<Node, Segment>] extends ['removeInPlace', true]
      ? RequiredMember
      : never;

/** Why no element can come or go in a value; `never` if one can. */
type WhyNotSpliceable<List> =
  IsUntyped<List> extends true
    ? never
    : List extends AnyArray
      ? IsTuple<List> extends true
        ? 'A tuple has fixed positions'
        : never
      : 'This is not a position in an array';

/** Why items cannot be added to a value; `never` if they can. */
type WhyNotAddable<List, Use, Whole = List> =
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
          ? WhyNotInPlace<List, Use>
          : 'This tuple has no room for more items'
        : [List, Use] extends [AnySet, `append${string}`]
          ? WhyNotInPlace<List, Use>
          : 'This is not a list';

type WhyNotInPlace<List, Use> = Use extends InPlaceUse ? WhyNotMutable<List, never> : never;

type WhyNotMutable<Node, Segment> = true extends IsReadonly<Node, Segment> ? ReadonlyPlace : never;

type IsReadonly<Node, Segment> = Node extends Leaf
  ? false
  : Node extends AnyArray | AnyMap | AnySet
    ? Node extends unknown[] | Map<unknown, unknown> | Set<unknown>
      ? false
      : true
    : Node extends object
      ? IsReadonlyKey<Node, KeysMatchedBy<Node, Segment>>
      : false;

type IsReadonlyKey<Node extends object, Key> = Key extends keyof Node
  ? // The modifier of an index signature shows only when asked for by its own key type.
    IsReadonlyKeyOf<
      Node,
      IsNamedKey<Node, Key> extends true ? Key : IndexSignatureFor<keyof Node, Key> & keyof Node
    >
  : false;

type IndexSignatureFor<Keys, Key> = Keys extends unknown
  ? Key extends Keys
    ? Keys
    : never
  : never;
