import type { AnyArray } from '../base/kinds.js';
import type { SegmentsOf } from '../base/parse-path.js';
import type { HasDeep } from '../base/search.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { IsRightGeneric } from '../generic/slots.js';
import type { IsWritablePath } from '../known/path/write-slots.js';
import type { Replaced } from '../known/search/replaced.js';
import type { AfterFittingWrite } from '../known/write/result.js';
import type { KnownValueAt } from '../known/write/value-at.js';
import type { ValueParameter } from './value-parameter.js';
import type { GoesThroughGeneric, Retyped, StoreResult } from './write-result.js';

/**
 * The type that {@link put} gives: `Data` with a `Value` at the path, and any parents it needed.
 *
 * @example
 * ```ts
 * const settings: Put<{ id: number }, ['ui', 'theme'], string> = { id: 1, ui: { theme: 'dark' } };
 * ```
 */
export type Put<Data, Path extends string | readonly unknown[], Value> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  KnownPut<Data, Path, Value> extends infer Result ? Result : never;

/** What `put` gives: `Put`, but through a type parameter the type that a spread would give. */
export type PutResult<Data, Path extends string | AnyArray, Value, Called> = OnceCalled<
  LazyPutResult<Data, Path, Value, Called>,
  Called
>;

interface LazyPutResult<
  in out Data,
  in out Path extends string | AnyArray,
  in out Value,
  in out Called,
> extends Lazy {
  type: true extends IsGeneric<Path, Called> | IsAssignable<HasDeep<Path>, true, Called>
    ? Put<Data, Path, Value>
    : GoesThroughGeneric<Data, Path, 'put', Called> extends true
      ? GenericPut<Data, Path, Value, Called>
      : Put<Data, Path, Value> &
          (IsGeneric<Put<Data, Path, Value>, Called> extends true
            ? GenericPut<Data, Path, Value, Called>
            : unknown);
}

type GenericPut<Data, Path extends string | AnyArray, Value, Called> = false extends
  | IsRightGeneric<Data, SegmentsOf<Path>, 'set', Called>
  | IsAssignable<Value, ValueParameter<Data, Path, Called>, Called>
  ? Retyped<Data, Path, Value, 'put', Called>
  : StoreResult<Data, Path, Value, true, Called>;

/** What `put` gives on known types. */
type KnownPut<Data, Path extends string | readonly unknown[], Value> =
  // The same type in the same place keeps the name of `Data`.
  [IsWritablePath<Data, SegmentsOf<Path>, 'set'>, Value, KnownValueAt<Data, Path>] extends [
    true,
    KnownValueAt<Data, Path>,
    Value,
  ]
    ? AfterFittingWrite<Data, SegmentsOf<Path>, Value, true>
    : Replaced<Data, Path, Value>;
