import type { OmitIndexSignature } from 'type-fest';
import type { Cached } from './cached.js';
import type { KeysOfAny } from './keys.js';
import type { Defined, DomNode, Leaf, NotAnObject, ValuesIn } from './kinds.js';
import type { Same } from './same.js';
import type { IsUntyped } from './untyped.js';

/** A type and all types below it. The first level with `unknown` or `any` in it is the answer. */
export type Descendants<Node> = Node | ListedValuesIn<ContainersFrom<Node, 'until untyped'>>;

type ListedValuesIn<Node> = Node extends DomNode ? never : Cached<ValuesIn<Node>>;

/**
 * `Level`, and the typed containers at any depth below it. A recursive type goes through all the
 * rounds: one that repeats is cached, while comparing large unions to find the end takes seconds.
 */
export type ContainersFrom<
  Level,
  HowFar extends 'all' | 'until untyped' = 'all',
  Seen = never,
  Rounds extends 0[] = [],
> = [Level] extends [never]
  ? Seen
  : Rounds['length'] extends 40
    ? // Below a type that keeps making new types there may be anything.
      Seen | (Same<Seen, Seen | Level> extends true ? never : unknown[])
    : true extends (HowFar extends 'all' ? never : HoldsUntyped<Level>)
      ? Level
      : // Through `infer`, or on a type parameter the compiler would nest all the rounds.
        ContainersIn<Level> extends infer Next
        ? ContainersFrom<Next, HowFar, Seen | Level, [...Rounds, 0]>
        : never;

type HoldsUntyped<Node> = Node extends unknown ? Cached<IsUntyped<ListedValuesIn<Node>>> : never;

/** The containers one level further down. */
export type ContainersIn<Level> = Level extends unknown ? Cached<ContainersInOne<Level>> : never;

type ContainersInOne<Node> = Node extends DomNode ? never : Containers<TypedValuesIn<Node>>;

/** The members of a union that are no leaves. */
export type Containers<Value> = Value extends object
  ? Value extends NotAnObject
    ? Exclude<Value, Leaf>
    : Value
  : never;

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

type TypedMembers<Node, Key> = Key extends KeysOfAny<Node> ? Defined<Typed<Node[Key]>> : never;
