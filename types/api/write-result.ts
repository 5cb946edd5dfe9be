import type { AnyArray } from '../base/kinds.js';
import type { SegmentsOf } from '../base/parse-path.js';
import type { HasDeep } from '../base/search.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { NotInferred } from '../checker/inference.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { IsRightGenericText, WrittenByGenericText } from '../generic/by-text.js';
import type { GenericRemove, Reshaped } from '../generic/reshape.js';
import type { StandInValue } from '../generic/stand-in.js';
import type { GenericSegments } from '../generic/text.js';
import type { Omitted } from '../known/search/picked.js';
import type { Remove } from '../known/search/remove.js';
import type { Replaced } from '../known/search/replaced.js';
import type {
  AfterFittingWrite,
  IsSureToBeDefined,
  OrDataIfGeneric,
} from '../known/write/result.js';
import type { Edit, Rewrite } from '../known/write/rewrite.js';
import type { SetResult } from '../known/write/set.js';
import type { IsRightKnownPath } from './slots.js';
import type { ValueAt, ValueParameter } from './value-parameter.js';

/** What `set`, `append` and `prepend` give, with `Creating` from their options. */
export type StoreResult<Data, Path extends string | AnyArray, Value, Creating, Called> = OnceCalled<
  LazyStoreResult<Data, Path, Value, Creating, Called>,
  Called
>;

interface LazyStoreResult<
  in out Data,
  in out Path extends string | AnyArray,
  in out Value,
  in out Creating,
  in out Called,
> extends Lazy {
  type: Creating extends false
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
}

/** From a wrapper's `ValueAt` the compiler infers its insides, which no declaration file could name. */
type NameableValue<Value, Data, Path extends string | AnyArray, Called> =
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
export type UpdateResult<Data, Path extends string | readonly unknown[], Next> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? // Arrays, since a test on tuples would wait for a `Next` that is a type parameter.
      Next[] extends ValueAt<Data, Path>[]
      ? OrDataIfGeneric<Data, Path, AfterFittingWrite<Data, SegmentsOf<Path>, Next, false>>
      : NotInferred<Replaced<Data, Path, Next>>
    : never;

/** What `update` gives. */
export type ChangeResult<Data, Path extends string | AnyArray, Next, Creating, Called> = OnceCalled<
  LazyChangeResult<Data, Path, Next, Creating, Called>,
  Called
>;

interface LazyChangeResult<
  in out Data,
  in out Path extends string | AnyArray,
  in out Next,
  in out Creating,
  in out Called,
> extends Lazy {
  type: IsAssignable<Next, ValueParameter<Data, Path, Called>, Called> extends true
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
}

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
export type GoesThroughGeneric<Data, Path, Use, Called> = IsGeneric<
  IsRightKnownPath<Data, SegmentsOf<Path>, Use>,
  Called
>;

/** What `remove` gives: `Remove`, but through a type parameter the type that a rest pattern would give. */
export type RemoveResult<Data, Path extends string | AnyArray, Called> = OnceCalled<
  LazyRemoveResult<Data, Path, Called>,
  Called
>;

interface LazyRemoveResult<
  in out Data,
  in out Path extends string | AnyArray,
  in out Called,
> extends Lazy {
  type: IsGeneric<Path, Called> extends true
    ? Remove<Data, Path> &
        (IsRightGenericText<Data, Path, 'remove', Called> extends true
          ? GenericRemove<Data, GenericSegments<Path, Called>, Called>
          : unknown)
    : IsAssignable<HasDeep<Path>, true, Called> extends true
      ? Omitted<Data, [Path]>
      : GoesThroughGeneric<Data, Path, 'remove', Called> extends true
        ? GenericRemove<Data, SegmentsOf<Path>, Called>
        : Remove<Data, Path>;
}
