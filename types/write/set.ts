import type { IsAny } from 'type-fest';
import type { NotInferred } from '../inference.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { Kept } from './result.js';

/** The type that `set`, `append` and `prepend` give. */
export type SetResult<Data, Path, Value> = OrDataIfGeneric<
  Data,
  NotInferred<Kept<Data, SegmentsOf<Path>, Value, true>>,
  // `any` once the path is known. Until then its constraint is the other branch.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [Path] extends [unknown] ? any : 'generic'
>;

/** Inside a wrapper that is generic in its path, nothing can be worked out: the type is taken to stay. */
type OrDataIfGeneric<Data, Result, Probe> = Probe extends unknown
  ? IsAny<Probe> extends true
    ? Result
    : Data
  : never;
