import type { IsNamedKey, ObjectKey, SureToHave } from '../../base/keys.js';
import type { AnyArray, MayBeMissing, NotAnObject, Present } from '../../base/kinds.js';
import type { HasSelector } from '../../base/selectors.js';
import type { WriteStep } from './step.js';

// Two ways in which writing a value that fits can still change the type of the data.

/** Whether a parent may have to be created, and would then lack required members. */
export type CreatesIncompleteParent<Node, Path> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? MayBeMissing<Node> extends true
    ? // Nothing is created on the way to a selector.
      HasSelector<Path> extends true
      ? CreatesIncompleteParent<WriteStep<Present<Node>, Segment>, Rest>
      : true extends NeedsOtherKeys<Present<Node>, Segment>
        ? true
        : CreatesIncompleteParent<WriteStep<Node, Segment>, Rest>
    : CreatesIncompleteParent<WriteStep<Node, Segment>, Rest>
  : false;

/** Whether a new container that holds only `Key` falls short of `Node`. */
export type NeedsOtherKeys<Node, Key> = Node extends NotAnObject
  ? Node extends AnyArray
    ? [Node[0]] extends Node
      ? false
      : true
    : false
  : Pick<Node, ObjectKey<Node, Key>> extends Node
    ? false
    : true;

/** Whether something optional becomes known present. No type says so of an element or an entry. */
export type MakesOptionalPresent<Node, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? MayBeMissing<Node> extends true
    ? true
    : [Node] extends [NotAnObject]
      ? false
      : [Node] extends [SureToHave<Key>]
        ? MakesOptionalPresent<WriteStep<Node, Key>, Rest>
        : true extends IsOptionalKey<Node, Key>
          ? true
          : false
  : false;

type IsOptionalKey<Node, Key> = Node extends NotAnObject
  ? false
  : Key extends unknown
    ? [ObjectKey<Node, Key>] extends [never]
      ? false
      : Pick<Node, ObjectKey<Node, Key>> extends Required<Pick<Node, ObjectKey<Node, Key>>>
        ? false
        : IsNamedKey<Node, ObjectKey<Node, Key>>
    : never;
