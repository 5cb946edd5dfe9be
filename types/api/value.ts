import type { ValuesIn } from '../base/kinds.js';
import type { AnyValue } from '../base/offers.js';
import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { AsRead, HasUnread, IsAllUnread } from '../base/unread.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { NotInferred } from '../checker/inference.js';
import type { Lazy, OnceCalled, WhileGeneric } from '../checker/phase.js';
import type { IsUncheckedPath } from '../generic/unchecked.js';
import type { IsStillUnread } from '../generic/unread.js';
import type { GenericItemAt, GenericValueAt } from '../generic/write.js';
import type { KnownDig } from '../known/read/dig.js';
import type { KnownItemAt, KnownValueAt } from '../known/write/value-at.js';
import type { ItemByGenericText, ValueByGenericText } from './generic-path.js';

/**
 * The type of the values that {@link set} accepts at a path: those that fit every place that the
 * path may reach. It differs from {@link Dig} in that a key which may miss adds no `undefined`.
 *
 * @example
 * ```ts
 * const price: ValueAt<{ items: { price: number }[] }, 'items[0].price'> = 5;
 * ```
 */
export type ValueAt<Data, Path extends AnyPath> =
  IsGeneric<ValueOnceRead<Data, Path>, OnceKnown<Path>> extends true
    ? OnceCalled<LazyValueAt<Data, Path>, Path>
    : ValueOnceRead<Data, Path>;

interface LazyValueAt<in out Data, in out Path> extends Lazy {
  type: WhileGeneric<
    ValueOnceRead<Data, Path>,
    GenericValueAt<Data, SegmentsOf<Path>, OnceKnown<Path>>
  >;
}

/** The value that a write takes. For a function of your own, use {@link ValueAt}. */
export type ValueFor<Data, Path extends AnyPath, Called, Given = never> =
  // The first branch is never taken, but inferred into.
  [Called] extends [never] ? Given : OnceCalled<LazyValueFor<Data, Path, Called>, Called>;

interface LazyValueFor<in out Data, in out Path extends AnyPath, in out Called> extends Lazy {
  type: IsUncheckedPath<Path, Called> extends true ? unknown : FittingValue<Data, Path, Called>;
}

/** `ValueAt`, but in generic code the type that indexing would take. */
export type FittingValue<Data, Path extends AnyPath, Called, Known = ValueOnceRead<Data, Path>> =
  IsGeneric<Known, Called> extends false
    ? Known
    : IsGeneric<Path, Called> extends true
      ? ValueAt<Data, Path> | ValueByGenericText<Data, Path, Called>
      : IsStillUnread<Path, Called> extends true
        ? Known
        : GenericValueAt<Data, SegmentsOf<Path>, Called>;

/** An item that {@link append} and {@link prepend} take. */
export type ItemFor<Data, Path extends AnyPath, Called> = OnceCalled<
  LazyItemFor<Data, Path, Called>,
  Called
>;

interface LazyItemFor<in out Data, in out Path extends AnyPath, in out Called> extends Lazy {
  type: IsGeneric<Path, Called> extends true
    ? ItemOnceRead<Data, Path> | ItemByGenericText<Data, Path, Called>
    : IsUncheckedPath<Path, Called> extends true
      ? unknown
      : IsStillUnread<Path, Called> extends true
        ? ItemOnceRead<Data, Path>
        : IsGeneric<KnownItemAt<Data, Path>, Called> extends true
          ? GenericItemAt<Data, SegmentsOf<Path>, Called>
          : KnownItemAt<Data, Path>;
}

// While predicates are unread any value passes. What stands beside `AnyValue` completes the value
// and keeps its literals.
/* eslint-disable @typescript-eslint/no-generated-empty-object-type -- `AnyValue` means any value. */

type ValueOnceRead<Data, Path> =
  HasUnread<Path> extends true
    ? IsAllUnread<Path> extends true
      ? ValueIn<Data>
      : AnyValue | NotInferred<ValueBeforePredicates<Data, Path>>
    : KnownValueAt<Data, Path>;

type ItemOnceRead<Data, Path> =
  HasUnread<Path> extends true
    ? IsAllUnread<Path> extends true
      ? ValueIn<ValuesIn<Data>>
      : AnyValue | NotInferred<ValuesIn<ValueBeforePredicates<Data, Path>>>
    : KnownItemAt<Data, Path>;

type ValueBeforePredicates<Data, Path> = KnownDig<
  Data,
  { [Index in keyof Path]: AsRead<Path[Index]> }
>;

/** Before any of the path is known. Signature help shows this name. */
type ValueIn<Data> = AnyValue | NotInferred<ValuesIn<Data | ValuesIn<Data>>>;
