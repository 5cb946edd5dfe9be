import type { AnyArray } from '../base/kinds.js';
import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { AtRunTimePath } from '../base/run-time-path.js';
import type { HasDeep } from '../base/search.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { NotInferred } from '../checker/inference.js';
import type { AnyOnceKnown, ByProbe, Lazy, OnceCalled } from '../checker/phase.js';
import type { GenericRemove, Reshaped } from '../generic/reshape.js';
import type { StandInValue } from '../generic/stand-in.js';
import type { GenericSegments } from '../generic/text.js';
import type { IsUncheckedPath } from '../generic/unchecked.js';
import type { AfterRemoval } from '../known/write/remove.js';
import type { AfterFittingWrite, IsSureToBeDefined } from '../known/write/result.js';
import type { Edit, Rewrite } from '../known/write/rewrite.js';
import type { IsRightGenericText, WrittenByGenericText } from './generic-path.js';
import type { CreatesMissing } from './options.js';
import type { LazyReshapeResult, Omitted } from './picked.js';
import type { GenericPut, Put, Replaced } from './put.js';
import type { IsRightKnownPath } from './slots.js';
import type { FittingValue, ValueAt } from './value.js';

/** What a write gives. For a function of your own, see {@link SetResult}, {@link Put} and their like. */
export type WriteResult<
  Write extends WriteName,
  Data,
  Path extends AnyPath,
  Called,
  Value = never,
  Options = never,
> = OnceCalled<LazyWriteResult<Write, Data, Path, Called, Value, Options>, Called>;

/** `append` and `prepend` give what a `set` of the list gives. */
type WriteName = 'set' | 'update' | 'put' | 'remove' | 'insert';

interface LazyWriteResult<
  in out Write,
  in out Data,
  in out Path extends AnyPath,
  in out Called,
  in out Value,
  in out Options,
> extends Lazy {
  type: IsUncheckedPath<Path, Called> extends true
    ? Data
    : IsAnyThroughRunTimePath<Data, Path, Called> extends true
      ? AtRunTimePath<Data>
      : Write extends 'set'
        ? AfterSet<Data, Path, Value, CreatesMissing<Options, Called>, Called>
        : Write extends 'update'
          ? AfterUpdate<Data, Path, Value, CreatesMissing<Options, Called>, Called>
          : Write extends 'put'
            ? AfterPut<Data, Path, Value, Called>
            : Write extends 'remove'
              ? AfterRemove<Data, Path, Called>
              : DataIfPathChecked<Data, Path, Called>;
}

/** Whether the whole path is known only at run time, and the data is `any` or a record of it. */
type IsAnyThroughRunTimePath<Data, Path, Called> =
  IsAssignable<never[], SegmentsOf<Path>, Called> extends true
    ? IsAssignable<AtRunTimePath<Data>, 0, Called> extends true
      ? IsGeneric<AtRunTimePath<Data>, Called> extends true
        ? false
        : true
      : false
    : false;

export type AfterSet<Data, Path extends AnyPath, Value, Creating, Called> = Creating extends false
  ? DataIfPathChecked<Data, Path, Called>
  : IsGeneric<Path, Called> extends true
    ? WrittenByGenericText<
        Data,
        Path,
        Value,
        Creating,
        SetResult<Data, Path, NameableValue<Value, Data, Path, Called>>,
        Called
      >
    : DataIfGeneric<
        Data,
        AfterFittingWrite<Data, SegmentsOf<Path>, StandInValue<Value, Called>, true>,
        Called
      >;

type AfterUpdate<Data, Path extends AnyPath, Next, Creating, Called> =
  IsAssignable<Next, FittingValue<Data, Path, Called>, Called> extends true
    ? Creating extends false
      ? DataIfPathChecked<Data, Path, Called>
      : IsGeneric<Path, Called> extends true
        ? WrittenByGenericText<Data, Path, Next, Creating, UpdateResult<Data, Path, Next>, Called>
        : DataIfGeneric<
            Data,
            AfterFittingWrite<Data, SegmentsOf<Path>, StandInValue<Next, Called>, false>,
            Called
          >
    : IsGeneric<Path, Called> extends true
      ? UpdateResult<Data, Path, Next> | (Creating extends false ? Data : never)
      : IsAssignable<HasDeep<Path>, true, Called> extends true
        ? UpdateResult<Data, Path, Next>
        : Retyped<Data, Path, Next, Creating extends false ? 'setExisting' : 'set', Called>;

/** `Put`, but through a type parameter the type that a spread would give. */
type AfterPut<Data, Path extends AnyPath, Value, Called> = true extends
  IsGeneric<Path, Called> | IsAssignable<HasDeep<Path>, true, Called>
  ? Put<Data, Path, Value>
  : GoesThroughGeneric<Data, Path, 'put', Called> extends true
    ? GenericPut<Data, Path, Value, Called>
    : Put<Data, Path, Value> &
        (IsGeneric<Put<Data, Path, Value>, Called> extends true
          ? GenericPut<Data, Path, Value, Called>
          : unknown);

/** `Remove`, but through a type parameter the type that a rest pattern would give. */
type AfterRemove<Data, Path extends AnyPath, Called> =
  IsGeneric<Path, Called> extends true
    ? Remove<Data, Path> &
        (IsRightGenericText<Data, Path, 'remove', Called> extends true
          ? GenericRemove<Data, GenericSegments<Path, Called>, Called>
          : unknown)
    : IsAssignable<HasDeep<Path>, true, Called> extends true
      ? Omitted<Data, [Path]>
      : GoesThroughGeneric<Data, Path, 'remove', Called> extends true
        ? GenericRemove<Data, SegmentsOf<Path>, Called>
        : Remove<Data, Path>;

/** From a wrapper's `ValueAt` the compiler infers its insides, which no declaration file could name. */
type NameableValue<Value, Data, Path extends AnyPath, Called> =
  IsGeneric<Value, Called> extends true ? ValueAt<Data, Path> : Value;

/** The data's type, unless the path is known only at run time, and so has checked nothing. */
type DataIfPathChecked<Data, Path, Called> =
  IsGeneric<Path, Called> extends true
    ? Data
    : DataIfGeneric<Data, DataUnlessRunTimePath<Data, SegmentsOf<Path>>, Called>;

type DataUnlessRunTimePath<Data, Path> = Path extends AnyArray
  ? number extends Path['length']
    ? AfterFittingWrite<Data, Path, unknown, false>
    : Data
  : never;

/** In generic code a write that fits gives the data's type, as a spread does. */
type DataIfGeneric<Data, Result, Called> = IsGeneric<Result, Called> extends true ? Data : Result;

/** The type that {@link update} gives. A wrapper that returns its result has this type. */
export type UpdateResult<Data, Path extends AnyPath, Next> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? // Arrays, since a test on tuples would wait for a `Next` that is a type parameter.
      Next[] extends ValueAt<Data, Path>[]
      ? DataWhilePathIsGeneric<Data, Path, AfterFittingWrite<Data, SegmentsOf<Path>, Next, false>>
      : NotInferred<Replaced<Data, Path, Next>>
    : never;

/** After writing a value of another type. */
export type Retyped<Data, Path, Value, Use, Called> = Use extends unknown
  ? AfterEdit<
      Data,
      Path,
      ReplacingEdit<Value, Use, IsSureToBeDefined<StandInValue<Value, Called>>>,
      Use,
      Called
    >
  : never;

type ReplacingEdit<Value, Use, IsDefined extends boolean> = Use extends 'setExisting'
  ? { action: 'replace'; value: Value; creates: false; existing: true }
  : { action: 'replace'; value: Value; creates: IsDefined };

type AfterEdit<Data, Path, Change extends Edit, Use, Called> =
  GoesThroughGeneric<Data, Path, Use, Called> extends true
    ? Reshaped<Data, SegmentsOf<Path>, Change, Called>
    : Rewrite<Data, SegmentsOf<Path>, Change>;

/** Whether a path goes through a type parameter, or has one as a key. */
type GoesThroughGeneric<Data, Path, Use, Called> = IsGeneric<
  IsRightKnownPath<Data, SegmentsOf<Path>, Use>,
  Called
>;

/**
 * The type that {@link set}, {@link append} and {@link prepend} give. A wrapper that returns their
 * result has this type.
 */
export type SetResult<Data, Path, Value> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? DataWhilePathIsGeneric<Data, Path, AfterFittingWrite<Data, SegmentsOf<Path>, Value, true>>
    : never;

/** Inside a wrapper that is generic in its path, nothing can be worked out: the type is taken to stay. */
type DataWhilePathIsGeneric<Data, Path, Result> = ByProbe<
  NotInferred<Result>,
  NoInfer<Data>,
  AnyOnceKnown<Path, 0>
>;

/**
 * The type that {@link remove} gives: without the key if it was required, else `Data` itself.
 * Through `deep` it is as {@link Omitted}.
 *
 * @example
 * ```ts
 * const user: Remove<{ id: number; token: string }, ['token']> = { id: 1 };
 * ```
 */
export type Remove<Data, Path extends string | readonly unknown[]> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  (
    HasDeep<Path> extends true
      ? OnceCalled<LazyReshapeResult<'omit', Data, [Path]>, Path>
      : AfterRemoval<Data, SegmentsOf<Path>>
  ) extends infer Result
    ? Result
    : never;
