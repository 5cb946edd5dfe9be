import type { AnyArray } from '../base/kinds.js';
import type { SegmentsOf } from '../base/parse-path.js';
import type { IsStillUnread } from '../base/unread.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled, WhileGeneric } from '../checker/phase.js';
import type { ItemByGenericText, ValueByGenericText } from '../generic/by-text.js';
import type { GenericItemAt, GenericValueAt } from '../generic/write.js';
import type { KnownItemAt, KnownValueAt } from '../known/write/value-at.js';

/**
 * The type of the values that {@link set} accepts at a path: those that fit every place that the
 * path may reach. It differs from {@link Dig} in that a key which may miss adds no `undefined`.
 *
 * @example
 * ```ts
 * const price: ValueAt<{ items: { price: number }[] }, 'items[0].price'> = 5;
 * ```
 */
export type ValueAt<Data, Path extends string | readonly unknown[]> =
  IsGeneric<KnownValueAt<Data, Path>, OnceKnown<Path>> extends true
    ? OnceCalled<LazyValueAt<Data, Path>, Path>
    : KnownValueAt<Data, Path>;

interface LazyValueAt<in out Data, in out Path> extends Lazy {
  type: WhileGeneric<
    KnownValueAt<Data, Path>,
    GenericValueAt<Data, SegmentsOf<Path>, OnceKnown<Path>>
  >;
}

/** The value that `set` takes: `ValueAt`, but in generic code the type that indexing would take. */
export type ValueParameter<Data, Path extends string | AnyArray, Called> = OnceCalled<
  LazyValueParameter<Data, Path, Called>,
  Called
>;

interface LazyValueParameter<
  in out Data,
  in out Path extends string | AnyArray,
  in out Called,
> extends Lazy {
  type: KnownOrGenericValue<KnownValueAt<Data, Path>, Data, Path, Called>;
}

type KnownOrGenericValue<Known, Data, Path extends string | AnyArray, Called> =
  IsGeneric<Known, Called> extends false
    ? Known
    : IsGeneric<Path, Called> extends true
      ? ValueAt<Data, Path> | ValueByGenericText<Data, Path, Called>
      : IsStillUnread<Path, Called> extends true
        ? Known
        : GenericValueAt<Data, SegmentsOf<Path>, Called>;

/** An item that `append` and `prepend` take. */
export type ItemParameter<Data, Path extends string | AnyArray, Called> = OnceCalled<
  LazyItemParameter<Data, Path, Called>,
  Called
>;

interface LazyItemParameter<
  in out Data,
  in out Path extends string | AnyArray,
  in out Called,
> extends Lazy {
  type: IsGeneric<Path, Called> extends true
    ? KnownItemAt<Data, Path> | ItemByGenericText<Data, Path, Called>
    : IsStillUnread<Path, Called> extends true
      ? KnownItemAt<Data, Path>
      : IsGeneric<KnownItemAt<Data, Path>, Called> extends true
        ? GenericItemAt<Data, SegmentsOf<Path>, Called>
        : KnownItemAt<Data, Path>;
}
