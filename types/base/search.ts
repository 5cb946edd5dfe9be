import type { OmitIndexSignature } from 'type-fest';
import type { Defined, Leaf, NotAnObject, ValuesIn } from './kinds.js';
import type { Same } from './same.js';
import type { Deep } from './selectors.js';
import type { IsUntyped } from './untyped.js';

/** Whether a path has `deep` in it. The first test is the quick one, which `unknown` passes too. */
export type HasDeep<Path> = Deep extends Path[number & keyof Path] ? IsDeepAmong<Path> : false;

type IsDeepAmong<Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Same<Segment, Deep> extends true
    ? true
    : IsDeepAmong<Rest>
  : false;

// In a union, `unknown` swallows every other type. A write still has to fit those, so these leave it out.

/** A type, unless it is `unknown` or `any`. */
export type Typed<Value> = IsUntyped<Value> extends true ? never : Value;

/** `ValuesIn`, less the children that are `unknown` or `any`. */
export type TypedValuesIn<Node> = Node extends unknown
  ? IsUntyped<ValuesIn<Node>> extends false
    ? ValuesIn<Node>
    : Node extends NotAnObject
      ? never
      : TypedMembers<Node, keyof Node> | TypedMembers<Node, keyof OmitIndexSignature<Node>>
  : never;

type TypedMembers<Node, Key> = Key extends keyof Node ? Defined<Typed<Node[Key]>> : never;

/** The containers one level further down. */
export type ContainersIn<Level> = Level extends unknown
  ? Exclude<TypedValuesIn<Level>, Leaf>
  : never;

/** Whether a level of containers holds none that was not `Seen`. One that keeps making new types is given up on. */
export type IsLastLevel<Level, Seen, Rounds extends 0[]> = Rounds['length'] extends 40
  ? true
  : Same<Seen, Seen | Level>;

/** `Level`, and the typed containers at any depth below it. */
export type ContainersFrom<Level, Seen = never, Rounds extends 0[] = []> =
  IsLastLevel<Level, Seen, Rounds> extends true
    ? Seen
    : ContainersFrom<ContainersIn<Level>, Seen | Level, [...Rounds, 0]>;
