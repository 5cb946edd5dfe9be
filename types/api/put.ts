import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { IsAssignable } from '../checker/generic.js';
import type { IsRightGeneric } from '../generic/slots.js';
import type { IsWritablePath } from '../known/path/write-slots.js';
import type { Replaced } from '../known/search/replaced.js';
import type { AfterFittingWrite } from '../known/write/result.js';
import type { KnownValueAt } from '../known/write/value-at.js';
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
