import type { OmitIndexSignature } from 'type-fest';
import type { AnyArray, AnyMap, AnySet, KeysIn, Leaf } from './kinds.js';
import type { FixedIndices } from './tuple-parts.js';
import type { IsUntyped } from './untyped.js';

/** The keys to list for one member of a union, in completions and errors. */
export type OfferedKeys<Node> = Node extends Leaf
  ? never
  : Node extends AnyArray
    ? 'length' | (number extends Node['length'] ? number : FixedIndices<Node>)
    : Node extends AnyMap | AnySet
      ? SpeltOutKeys<KeysIn<Node>>
      : SpeltOutKeys<keyof OmitIndexSignature<Node>> | SpeltOutKeys<keyof Node>;

/**
 * `string & {}` takes any string without swallowing the literals beside it. Boxing each key makes
 * an error list them, where it would say `keyof User`.
 */
type SpeltOutKeys<Keys> = (Keys extends unknown
  ? [IsUntyped<Keys> extends true ? AnyValue : string extends Keys ? AnyString : Keys]
  : never)[0];

type AnyString = string & {};

/** `unknown`, spelt so that it does not swallow the predicate beside it in a union. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type AnyValue = {} | null | undefined;
