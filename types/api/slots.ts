import type { AnyValue } from '../base/offers.js';
import type { HasDeep } from '../base/search.js';
import type { AsRead, HasUnread } from '../base/unread.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { GenericSlots, IsRightGeneric } from '../generic/slots.js';
import type { IsStillUnread } from '../generic/unread.js';
import type { ReadSlots } from '../known/path/read-slots.js';
import type { WriteUse } from '../known/path/refusals.js';
import type { IsWritablePath, WriteSlots } from '../known/path/write-slots.js';
import type { KnownDig } from '../known/read/dig.js';

/**
 * What a path is for. `'set'` serves `update` too, and `'setInPlace'` serves `updateInPlace`. With
 * an `ifMissing` that creates nothing, they are `'setExisting'` and `'setExistingInPlace'`.
 */
export type PathUse = 'read' | WriteUse;

/** The quick test of a path. It may fail one that is right; `Slots` then has the last word. */
export type IsRightPath<Data, Path, Use> = OnceCalled<LazyIsRightPath<Data, Path, Use>, Path>;

interface LazyIsRightPath<in out Data, in out Path, in out Use> extends Lazy {
  type: OrRightByConstraints<IsRightKnownPath<Data, Path, Use>, Data, Path, Use>;
}

type OrRightByConstraints<Right, Data, Path, Use> =
  IsGeneric<Right, OnceKnown<Path>> extends true
    ? IsRightGeneric<Data, Path, Use, OnceKnown<Path>>
    : Right;

/** Waits if the path meets a type parameter on its way. */
export type IsRightKnownPath<Data, Path, Use> =
  HasUnread<Path> extends true
    ? false
    : Use extends 'read'
      ? // The very type of the result, so that the compiler works it out once.
        [KnownDig<Data, Path>] extends [undefined]
        ? false
        : true
      : IsWritablePath<Data, Path, Use>;

/** What each position of a path may hold, given the segments before it. */
export type Slots<Data, Path, Use> = OnceCalled<LazySlots<Data, Path, Use>, Path>;

interface LazySlots<in out Data, in out Path, in out Use> extends Lazy {
  type: [Use] extends ['put']
    ? IsStillUnread<Path, OnceKnown<Path>> extends true
      ? OrNewKeys<SlotsByPhase<Data, Path, Use>>
      : SlotsByPhase<Data, Path, Use>
    : SlotsByPhase<Data, Path, Use>;
}

type SlotsByPhase<Data, Path, Use> =
  IsGeneric<WaitsIfGenericOnTheWay<Data, Path, Use>, OnceKnown<Path>> extends true
    ? GenericSlots<Data, Path, Use, OnceKnown<Path>>
    : // While a call in the path is inferred, a `Use` that is left to its default is `never`.
      [Use] extends ['read']
      ? ReadSlots<Data, Path>
      : WriteSlots<Data, Path, Use>;

/** After an unread predicate the slots are those of a read, but `put` may go on to add a key. */
type OrNewKeys<Known> = { [Index in keyof Known]: Known[Index] | AnyValue };

/** A type that waits if any part of the path does, even beyond `deep` or an unread predicate. */
type WaitsIfGenericOnTheWay<Data, Path, Use> = true extends HasUnread<Path> | HasDeep<Path>
  ? IsRightKnownPath<Data, { [Index in keyof Path]: AsRead<Path[Index]> }, 'read'>
  : IsRightKnownPath<Data, Path, Use>;

export type SlotAt<Data, Path, Use, Index> = Slots<Data, Path, Use>[Index &
  keyof Slots<Data, Path, Use>];
