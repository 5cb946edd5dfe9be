import type { Unchecked } from '../../../src/path/unchecked.js';
import type { Descendants } from '../../base/descendants.js';
import type {
  ArrayIndex,
  ElementAt,
  IsEntryKey,
  KeysOfAny,
  ObjectKey,
  SureToHave,
} from '../../base/keys.js';
import type { AnyArray, Defined, Leaf, NotAnObject, ValuesIn } from '../../base/kinds.js';
import type { GuardedBy, NarrowedBy, PredicateLike } from '../../base/predicates.js';
import type { AtRunTimePath } from '../../base/run-time-path.js';
import type {
  AnyOneOf,
  AnySelector,
  Deep,
  EveryChildSelector,
  KeysOfOneOf,
  UniversalSelector,
} from '../../base/selectors.js';
import type { IsUntyped } from '../../base/untyped.js';

/** What a read finds at one key, member by member of `Node`. One that lacks the key gives `undefined`. */
export type Child<Node, Key> = Node extends NotAnObject
  ? ChildOfCollection<Node, Key>
  : Node extends SureToHave<Key>
    ? Key extends KeysOfAny<Node>
      ? Node[Key]
      : Node[ObjectKey<Node, Key>]
    : // Optional, under an index signature, or not there.
      IsUntyped<Node> extends true
      ? Node
      : UnsureMember<Node, ObjectKey<Node, Key>>;

type UnsureMember<Node, Key extends keyof Node> =
  // Own members named like those of `Object.prototype` are the only required ones that get here.
  [Key] extends [keyof typeof Object.prototype]
    ? [Key] extends [never]
      ? undefined
      : Node[Key]
    : Node[Key] | undefined;

type ChildOfCollection<Node, Key> = Node extends Leaf
  ? undefined
  : Node extends AnyArray
    ? Key extends 'length'
      ? Node['length']
      : [ArrayIndex<Key>] extends [never]
        ? undefined
        : ElementAt<Node, ArrayIndex<Key>, undefined>
    : Node extends ReadonlyMap<infer Known, infer Value>
      ? (IsEntryKey<Known, Key> extends true ? Value : never) | undefined
      : Node extends ReadonlySet<infer Known>
        ? (IsEntryKey<Known, Key> extends true ? Known : never) | undefined
        : never;

/** Those of `Keys` that lead somewhere on some member of `Node`. */
export type ReadableKeys<Node, Keys> = Keys extends unknown
  ? [Defined<Child<Node, Keys>>] extends [never]
    ? never
    : Keys
  : never;

/**
 * What a read finds at one segment. A wrong segment gives `undefined` alone, and so do all steps
 * after it, which lets the type of the result also tell whether the path is right.
 */
export type ReadStep<Node, Segment, Whole = Segment> = Segment extends AnySelector
  ? MatchesOf<Node, Segment> | undefined
  : [Whole] extends [Segment]
    ? Child<Node, Segment>
    : // A union of keys is wrong if any of them is.
      [Exclude<Whole, AnySelector>] extends [ReadableKeys<Node, Whole>]
      ? Child<Node, Segment>
      : undefined;

/** The values that a selector can match; `never` if it does not suit `Node`. */
export type MatchesOf<Node, Selector> =
  // Only `any` is a selector and everything else too.
  unknown extends Selector
    ? Selector
    : Selector extends EveryChildSelector
      ? ValuesIn<Node>
      : Selector extends Deep
        ? Defined<Descendants<Node>>
        : Selector extends AnyOneOf
          ? Defined<ReadStep<Node, KeysOfOneOf<Selector>>>
          : Selector extends UniversalSelector | PredicateLike<Selector, Node>
            ? NarrowedBy<ValuesIn<Node>, GuardedBy<Selector>>
            : IsUntyped<Node> extends true
              ? Node
              : Selector extends Unchecked
                ? AtUncheckedKey<Node>
                : never;

/** A path that was wrong before a marked key stays wrong. */
type AtUncheckedKey<Node> = [Node] extends [undefined] ? never : AtRunTimePath<Node>;
