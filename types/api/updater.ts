import type { Bare, MayBeMissing, NotAnObject, Present } from '../base/kinds.js';
import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { AwaitsPredicate } from '../base/unread.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { NotInferred } from '../checker/inference.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { GenericKeysAlong } from '../generic/read.js';
import type { AsDefined, AsParent, ShapeOf } from '../generic/shape.js';
import type { GenericCurrentValueAt, GenericValueAt } from '../generic/write.js';
import type { KeysAlong } from '../known/read/keys-along.js';
import type { CurrentValueAt } from '../known/write/value-at.js';
import type { CurrentByGenericText } from './generic-path.js';
import type { CreatesMissing } from './options.js';
import type { ValueAt } from './value.js';

/**
 * The function that {@link update} takes at a path, for a wrapper to pass on.
 *
 * @example
 * ```ts
 * const double: Updater<{ prices: number[] }, 'prices[*]'> = (price) => price * 2;
 * ```
 */
export type Updater<Data, Path extends AnyPath, Next = ValueAt<Data, Path>> =
  // Conditional, so that the compiler fills in what it knows before it reads the function. With
  // the default of `Next`, a returned `'done'` then stays a literal wherever the data has one.
  [Data, Path] extends [unknown, unknown]
    ? (
        value: AnyUntilRead<Data, Path, CurrentValueAt<Data, SegmentsOf<Path>>>,
        keys: AnyUntilRead<Data, Path, KeysAlong<Data, SegmentsOf<Path>>>,
      ) => Next
    : never;

/** While a predicate is unread, an updater with any parameter types has to pass. */
type AnyUntilRead<Data, Path, Parameter> =
  true extends AwaitsPredicate<Path>
    ? IsUntyped<Data> extends true
      ? NotInferred<Parameter>
      : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- replaced in the second check
        any
    : NotInferred<Parameter>;

/** The updater that {@link update} takes. For a function of your own, use {@link Updater}. */
export type UpdaterFor<Data, Path extends AnyPath, Called, Next, Options> =
  // Conditional for the same reason as `Updater`.
  [Called] extends [unknown]
    ? (
        value: UpdaterValue<Data, Path, CreatesMissing<Options, Called>, Called>,
        keys: UpdaterKeys<Data, Path, Called>,
      ) => Next
    : never;

type UpdaterValue<Data, Path, Creating, Called> = OnceCalled<
  LazyUpdaterValue<Data, Path, Creating, Called>,
  Called
>;

interface LazyUpdaterValue<in out Data, in out Path, in out Creating, in out Called> extends Lazy {
  type: IsGeneric<Path, Called> extends true
    ? AnyUntilRead<Data, Path, CurrentValueAt<Data, SegmentsOf<Path>>> &
        DefinedUnlessCreating<CurrentByGenericText<Data, Path, Called>, Creating, Called>
    : WaitsForPredicate<Data, Path, Called> extends true
      ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- replaced in the second check
        any
      : DefinedUnlessCreating<
          KnownOrGenericCurrent<CurrentValueAt<Data, SegmentsOf<Path>>, Data, Path, Called>,
          Creating,
          Called
        >;
}

type KnownOrGenericCurrent<Known, Data, Path, Called> =
  IsGeneric<Known, Called> extends true
    ? TakingDefault<
        SafeToSpread<GenericCurrentValueAt<Data, SegmentsOf<Path>, Called>, Called>,
        GenericValueAt<Data, SegmentsOf<Path>, Called>,
        Called
      >
    : Known;

/** The compiler takes `{ ...value }` for a generic `value` even if that is missing, unless this is spelt out. */
type SafeToSpread<Value, Called, Shape = ShapeOf<Value, Called>> =
  IsAssignable<
    [IsGeneric<Value, Called>, MayBeMissing<Shape>, Extract<Present<Shape>, NotAnObject>],
    [true, true, never],
    Called
  > extends true
    ? IsAssignable<Bare, Present<Shape>, Called> extends true
      ? Value
      : AsParent<Value, Called> | Extract<Shape, null | undefined>
    : Value;

/** A default, as in `(count = 0) => …`, takes `undefined` only out of a type that spells it out. */
type TakingDefault<Value, Fitting, Called> =
  IsAssignable<
    [IsGeneric<Value, Called>, undefined],
    [true, Extract<ShapeOf<Value, Called>, undefined>],
    Called
  > extends true
    ? // At a generic key, the value that was given must still pass when it is returned.
      IsAssignable<
        [
          IsGeneric<Fitting, Called>,
          IsAssignable<AsDefined<Value, Called> | undefined, Fitting, Called>,
        ],
        [true, false],
        Called
      > extends true
      ? Value
      : AsDefined<Value, Called> | undefined
    : Value;

type UpdaterKeys<Data, Path, Called> = OnceCalled<LazyUpdaterKeys<Data, Path, Called>, Called>;

interface LazyUpdaterKeys<in out Data, in out Path, in out Called> extends Lazy {
  type: IsGeneric<Path, Called> extends true
    ? AnyUntilRead<Data, Path, KeysAlong<Data, SegmentsOf<Path>>>
    : WaitsForPredicate<Data, Path, Called> extends true
      ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- replaced in the second check
        any
      : IsGeneric<CurrentValueAt<Data, SegmentsOf<Path>>, Called> extends true
        ? GenericKeysAlong<Data, SegmentsOf<Path>, Called>
        : KeysAlong<Data, SegmentsOf<Path>>;
}

type WaitsForPredicate<Data, Path, Called> =
  IsAssignable<true, AwaitsPredicate<Path>, Called> extends true
    ? IsUntyped<ShapeOf<Data, Called>> extends true
      ? false
      : true
    : false;

/** Where nothing is created, an updater is not asked about a missing value. */
type DefinedUnlessCreating<Value, Creating, Called> = [Creating] extends [false]
  ? AsDefined<Value, Called>
  : Value;
