import type { AnyArray, MayBeMissing, NotAnObject, Present } from '../containers/kinds.js';
import type { IsNamedKey, ObjectKey, SureToHave } from '../path/keys.js';
import type { HasSelector } from '../path/selectors.js';
import type { Way } from './lookup.js';

// Two ways in which writing a value that fits can still change the type of the data.

/** Whether a parent may have to be created, and would then lack required members. */
export type Breaks<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? MayBeMissing<Node> extends true
    ? // Nothing is created on the way to a selector.
      HasSelector<Path> extends true
      ? Breaks<Way<Present<Node>, Segment>, Rest>
      : true extends Lacks<Present<Node>, Segment>
        ? true
        : Breaks<Way<Node, Segment>, Rest>
    : Breaks<Way<Node, Segment>, Rest>
  : false;

/** Whether a new container that holds only `Key` falls short of `Node`. */
export type Lacks<Node, Key> = Node extends NotAnObject
  ? Node extends AnyArray
    ? [Node[0]] extends Node
      ? false
      : true
    : false
  : Pick<Node, ObjectKey<Node, Key>> extends Node
    ? false
    : true;

/** Whether something optional becomes known present. No type says so of an element or an entry. */
export type Refines<Node, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? MayBeMissing<Node> extends true
    ? true
    : [Node] extends [NotAnObject]
      ? false
      : [Node] extends [SureToHave<Key>]
        ? Refines<Way<Node, Key>, Rest>
        : true extends IsOptional<Node, Key>
          ? true
          : false
  : false;

type IsOptional<Node, Key> = Node extends NotAnObject
  ? false
  : Key extends unknown
    ? [ObjectKey<Node, Key>] extends [never]
      ? false
      : Pick<Node, ObjectKey<Node, Key>> extends Required<Pick<Node, ObjectKey<Node, Key>>>
        ? false
        : IsNamedKey<Node, ObjectKey<Node, Key>>
    : never;
