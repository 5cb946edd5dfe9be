import type { IsAny } from 'type-fest';
import type { AnyArray } from '../containers.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { HasSelector } from '../path/selectors.js';
import type { KeysAlong } from '../read/keys-along.js';
import type { Breaks, Refines } from './alters.js';
import type { Rewrite } from './rewrite.js';
import type { IsWritablePath } from './slots.js';
import type { Current, ValueAt } from './value-at.js';
import type { HasUnread, IsAllUnread } from '../path/unread.js';
import type { NotInferred } from '../inference.js';

/** Writing `undefined` where nothing is changes nothing. */
type Creates<Value> =
  IsAny<Value> extends true
    ? true
    : unknown extends Value
      ? false
      : [Extract<Value, undefined>] extends [never]
        ? true
        : false;

/** The type that `set`, `append` and `prepend` give. */
export type SetResult<Data, Path, Value> = OrDataIfGeneric<
  Data,
  NotInferred<Kept<Data, SegmentsOf<Path>, Creates<Value>>>,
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

/** After writing a value that fits. `Refining` asks for optional members to become known present. */
type Kept<
  Data,
  Path,
  Refining extends boolean,
  Sure extends boolean = Refining,
> = Path extends AnyArray
  ? number extends Path['length']
    ? // Nothing has checked the value against a path that is known only at run time.
      Rewrite<Data, Path, { action: 'replace'; value: unknown; creates: false }>
    : [Refining, HasSelector<Path>, Refines<Data, Path>] extends [true, false, true]
      ? Rewrite<Data, Path, { action: 'keep'; value: never; creates: Sure }>
      : Breaks<Data, Path> extends true
        ? Rewrite<Data, Path, { action: 'keep'; value: never; creates: Sure }>
        : Data
  : never;

type Replaced<Data, Path, Value> = Rewrite<
  Data,
  SegmentsOf<Path>,
  { action: 'replace'; value: Value; creates: Creates<Value> }
>;

/**
 * The type that {@link put} gives: `Data` with a `Value` at the path, and any parents it needed.
 *
 * @example
 * ```ts
 * const settings: Put<{ id: number }, ['ui', 'theme'], string> = { id: 1, ui: { theme: 'dark' } };
 * ```
 */
export type Put<Data, Path extends string | readonly unknown[], Value> = NotInferred<
  // The same type in the same place keeps the name of `Data`.
  [IsWritablePath<Data, SegmentsOf<Path>, 'set'>, Value, ValueAt<Data, Path>] extends [
    true,
    ValueAt<Data, Path>,
    Value,
  ]
    ? Kept<Data, SegmentsOf<Path>, Creates<Value>>
    : Replaced<Data, Path, Value>
>;

/** The type that `update` gives. */
export type UpdateResult<Data, Path extends string | AnyArray, Next> = NotInferred<
  [Next] extends [ValueAt<Data, Path>]
    ? Kept<Data, SegmentsOf<Path>, false, Creates<Next>>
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
  ? unknown extends Data
    ? NotInferred<Parameter>
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- replaced in the second check
      any
  : NotInferred<Parameter>;
