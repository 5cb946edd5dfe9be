import type { OmitIndexSignature } from 'type-fest';
import type { Same } from '../checker/same.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { Defined, NotAnObject, ValuesIn } from '../containers/kinds.js';
import type { Deep } from './selectors.js';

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

/** `Descendants`, less those that are `unknown` or `any`. */
export type TypedDescendants<Found, Rounds extends 0[] = []> =
  Same<Found, Found | TypedValuesIn<Found>> extends true
    ? Found
    : Rounds['length'] extends 40
      ? Found
      : TypedDescendants<Found | TypedValuesIn<Found>, [...Rounds, 0]>;
