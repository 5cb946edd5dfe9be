import type { AnyArray } from '../containers.js';
import type { NotInferred } from '../inference.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { HasUnread, IsAllUnread } from '../path/unread.js';
import type { KeysAlong } from '../read/keys-along.js';
import type { IsUntyped } from '../untyped.js';
import type { Kept, Replaced } from './result.js';
import type { Current, ValueAt } from './value-at.js';

/** The type that `update` gives. */
export type UpdateResult<Data, Path extends string | AnyArray, Next> = NotInferred<
  [Next] extends [ValueAt<Data, Path>]
    ? Kept<Data, SegmentsOf<Path>, Next, false>
    : Replaced<Data, Path, Next>
>;

/**
 * Conditional, so that the compiler fills in what it knows before it reads the function. With the
 * default of `Next`, a returned `'done'` then stays a literal wherever the data has one.
 */
export type Updater<Data, Path, Next> = [Data, Path] extends [unknown, unknown]
  ? (
      value: OnceRead<Data, Path, Current<Data, SegmentsOf<Path>>>,
      keys: OnceRead<Data, Path, KeysAlong<Data, SegmentsOf<Path>>>,
    ) => Next
  : never;

/** While a predicate is unread, an updater with any parameter types has to pass. */
type OnceRead<Data, Path, Parameter> = true extends
  | IsAllUnread<Path>
  | (Path extends AnyArray ? (number extends Path['length'] ? false : HasUnread<Path>) : false)
  ? IsUntyped<Data> extends true
    ? NotInferred<Parameter>
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- replaced in the second check
      any
  : NotInferred<Parameter>;
