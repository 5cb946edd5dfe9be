import type { IsAssignable } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { AnyArray } from '../containers/kinds.js';
import type { AnyValue } from '../path/offers.js';
import type { MatchResult, ReadResult } from './read-result.js';

/**
 * The last argument of `get`, as a list: an optional parameter would hide an `undefined` in its
 * type. Any value passes. The match is there to complete it.
 */
export type FallbackFor<Data, Path extends string | AnyArray, Called> = [
  fallback?: MatchResult<Data, Path, Called> | AnyLiteral,
];

/** Any value. The literals keep a literal fallback from being widened. */
type AnyLiteral = AnyValue | '' | 0 | 0n | boolean;

/** What `get` gives. A fallback that fits the match, as `[]` fits any array, adds nothing. */
export type GetResult<
  Data,
  Path extends string | AnyArray,
  Fallback extends AnyArray,
  Called,
> = OnceCalled<LazyGetResult<Data, Path, Fallback, Called>, Called>;

interface LazyGetResult<
  in out Data,
  in out Path extends string | AnyArray,
  in out Fallback extends AnyArray,
  in out Called,
> extends Lazy {
  type: Fallback extends []
    ? ReadResult<Data, Path, Called>
    : | MatchResult<Data, Path, Called>
      | (IsAssignable<Fallback[0], MatchResult<Data, Path, Called>, Called> extends true
          ? never
          : Fallback[0]);
}
