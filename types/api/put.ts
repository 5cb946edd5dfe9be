import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { HasDeep } from '../base/search.js';
import type { IsAssignable, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { AnyValueAtRoutes } from '../generic/search.js';
import type { IsRightGeneric } from '../generic/slots.js';
import type { IsWritablePath } from '../known/path/write-slots.js';
import type { AfterFittingWrite, AfterRetypingWrite } from '../known/write/result.js';
import type { KnownValueAt } from '../known/write/value-at.js';
import type { RoutesOf } from './routes-of.js';
import type { FittingValue } from './value.js';
import type { AfterSet, Retyped } from './write.js';

/**
 * The type that {@link put} gives: `Data` with a `Value` at the path, and any parents it needed.
 *
 * @example
 * ```ts
 * const settings: Put<{ id: number }, ['ui', 'theme'], string> = { id: 1, ui: { theme: 'dark' } };
 * ```
 */
export type Put<Data, Path extends AnyPath, Value> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  KnownPut<Data, Path, Value> extends infer Result ? Result : never;

export type GenericPut<Data, Path extends AnyPath, Value, Called> = false extends
  | IsRightGeneric<Data, SegmentsOf<Path>, 'set', Called>
  | IsAssignable<Value, FittingValue<Data, Path, Called>, Called>
  ? Retyped<Data, Path, Value, 'put', Called>
  : AfterSet<Data, Path, Value, true, Called>;

/** What `put` gives on known types. */
type KnownPut<Data, Path extends AnyPath, Value> =
  // The same type in the same place keeps the name of `Data`.
  [IsWritablePath<Data, SegmentsOf<Path>, 'set'>, Value, KnownValueAt<Data, Path>] extends [
    true,
    KnownValueAt<Data, Path>,
    Value,
  ]
    ? AfterFittingWrite<Data, SegmentsOf<Path>, Value, true>
    : Replaced<Data, Path, Value>;

/** The data after a value of another type is written at a path. */
export type Replaced<Data, Path, Value> =
  HasDeep<Path> extends true
    ? OnceCalled<LazyReplacedThroughDeep<Data, Path, Value>, Path>
    : AfterRetypingWrite<Data, Path, Value>;

interface LazyReplacedThroughDeep<in out Data, in out Path, in out Value> extends Lazy {
  type: Path extends unknown
    ? AnyValueAtRoutes<
        Data,
        RoutesOf<Data, [Path], OnceKnown<Path>>,
        { value: Value },
        OnceKnown<Path>
      >
    : never;
}
