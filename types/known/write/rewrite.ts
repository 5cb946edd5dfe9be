import type { IsNamedKey, IsWideKey, ObjectKey } from '../../base/keys.js';
import type {
  AnyArray,
  Bare,
  Defined,
  Leaf,
  MayBeMissing,
  NotAnObject,
  Present,
} from '../../base/kinds.js';
import type { AnySelector, HasSelector } from '../../base/selectors.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { OldOrNew, RewriteSome } from './rewrite-some.js';
import type { PlacesAt } from './step.js';
import type { CreatesIncompleteParent, NeedsOtherKeys } from './type-changes.js';
import type { WithoutMatches } from './without.js';

/** What a write does at the end of its path. */
export interface Edit {
  /** `keep` the declared type, since the value fits; `replace` it by `value`; or `remove` the key. */
  action: 'keep' | 'replace' | 'remove';
  /** Set if what is missing stays missing, parents and value alike. */
  existing?: true;
  value: unknown;
  /** False if the value may be `undefined`, which creates nothing. */
  creates: boolean;
}

/**
 * The type of `Node` after a write. `Missing` says that a parent of it may have to be created.
 * The mapped types are lazy, so a level costs nothing until it is looked at.
 */
export type Rewrite<Node, Path, Change extends Edit, Missing = false> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? IsUntyped<Node> extends true
    ? Node
    : CreatesParents<Path, Change> extends true
      ? | (Change['creates'] extends true ? never : Extract<Node, null | undefined>)
        | RewriteMember<
            ExistingOrNewParent<Node, Segment>,
            Segment,
            Rest,
            Change,
            Missing extends true ? true : MayBeMissing<Node>
          >
      : RewriteMember<Node, Segment, Rest, Change, false>
  : Path extends readonly []
    ? Change['action'] extends 'replace'
      ? Change['value'] | (Change extends { existing: true } ? Extract<Node, undefined> : never)
      : Change['creates'] extends true
        ? Defined<Node>
        : Node
    : // The rest of the path is known only at run time.
      unknown;

/** Nothing is created on the way to a selector, or by a removal. */
type CreatesParents<Path extends AnyArray, Change extends Edit> = Change extends EditOfExisting
  ? false
  : HasSelector<Path> extends true
    ? false
    : true;

/** The members that can take a key, since at any other the write throws; or else a new container. */
type ExistingOrNewParent<Node, Key> = Key extends unknown
  ? [MembersTakingKey<Present<Node>, Key>] extends [never]
    ? Key extends number
      ? never[]
      : Bare
    : MembersTakingKey<Present<Node>, Key>
  : never;

type MembersTakingKey<Node, Key> = Node extends NotAnObject
  ? PlacesAt<Node, Key, true> extends [unknown]
    ? Node
    : never
  : Node;

/** One member of a union, and one key of a union of keys. */
type RewriteMember<Node, Segment, Rest, Change extends Edit, Missing> = Node extends Leaf
  ? Node
  : Segment extends unknown
    ? [Rest, Change['action']] extends [[], 'remove']
      ? WithoutMatches<Node, Segment>
      : Node extends NotAnObject
        ? RewriteSome<Node, Segment, Rest, Change, Missing>
        : Segment extends AnySelector
          ? RewriteSome<Node, Segment, Rest, Change, Missing>
          : [ObjectKey<Node, Segment>] extends [never]
            ? // No new key is made on the way to a selector.
              HasSelector<Extract<Rest, AnyArray>> extends true
              ? Node
              : WithNewKey<
                  PartialIfCreated<Node, Segment, Missing>,
                  Segment & PropertyKey,
                  Rest,
                  Change
                >
            : IsNamedKey<Node, ObjectKey<Node, Segment>> extends true
              ? WithKey<Node, ObjectKey<Node, Segment>, Rest, Change, Missing>
              : RewriteSome<Node, Segment, Rest, Change, Missing>
    : never;

/** A container that may have been created has none of its other members. */
export type PartialIfCreated<Node, Key, Missing> = Missing extends true
  ? true extends NeedsOtherKeys<Node, Key>
    ? Partial<Node>
    : Node
  : Node;

// In these three, a mapped type over an intersection keeps the order and modifiers of its parts, and
// a member is optional or readonly only if it is so in both. A conditional type drops the alias, so
// that a hover shows the members.

type WithKey<
  Node,
  Key extends keyof Node,
  Rest,
  Change extends Edit,
  Missing,
  Parent = Missing extends true ? Partial<Node> : Node,
> =
  LeavesIncompleteParent<Node, Key, Rest, Change, Missing> extends true
    ? IncompleteUnlessIfMissing<
        Parent,
        {
          [
            Name in keyof (Pick<Parent, Key & keyof Parent> & KeyIfSure<Key, Rest, Change>)
          ]: Rewrite<Node[Key], Rest, Change, Missing>;
        }
      >
    : {
        [Name in keyof (Parent & Readonly<KeyIfSure<Key, Rest, Change>>)]: Name extends Key
          ? Rewrite<Node[Key], Rest, Change, Missing>
          : Node[Name & keyof Node];
      };

/**
 * `Parent` with the members that were `Written`. It, or a parent below it, may have had to be
 * created, and then lacks the rest. Use `set` or `update` with `{ ifMissing: 'skip' }` or `'throw'`.
 */
// The compiler's error shows this name. Each level from the root has it, since a long type is cut short.
type IncompleteUnlessIfMissing<Parent, Written> = {
  [Name in keyof (Parent & Readonly<Written>)]: Name extends keyof Written
    ? Written[Name]
    : Parent[Name & keyof Parent];
};

type WithNewKey<Node, Key extends PropertyKey, Rest, Change extends Edit> = Node extends unknown
  ? {
      [Name in keyof (Node & KeyIfSure<Key, Rest, Change>)]: Name extends keyof Node
        ? // Only a wide key, such as `string`, can also hit a member that is there.
          Name extends Key
          ? OldOrNew<Node[Name], Rewrite<Node[Name], Rest, Change>, Rest, Change>
          : Node[Name]
        : | Rewrite<never, Rest, Change>
          | (IsWideKey<Key> extends true ? Node[keyof Node & Key] : never);
    }
  : never;

/** Has `Key` for sure if the write is sure to leave it there. */
type KeyIfSure<Key extends PropertyKey, Rest, Change extends Edit> = [
  Change['creates'],
  HasSelector<Extract<Rest, AnyArray>>,
] extends [true, false]
  ? Record<Key, unknown>
  : Partial<Record<Key, unknown>>;

/** Whether the write may create `Node`, or a parent below it, without all that its type requires. */
export type LeavesIncompleteParent<
  Node,
  Segment,
  Rest,
  Change extends Edit,
  Missing,
> = Change extends EditOfExisting
  ? false
  : CreatesIncompleteParent<
      Node | (Missing extends true ? undefined : never),
      [Segment, ...Extract<Rest, AnyArray>]
    >;

type EditOfExisting = { action: 'remove' } | { existing: true };
