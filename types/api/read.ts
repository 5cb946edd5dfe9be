import type { Defined } from '../base/kinds.js';
import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { IsAssignable, IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Lazy, LazyResult, OnceCalled, PhaseOf } from '../checker/phase.js';
import type { DeclaredAt, GenericDig, GenericKeysAlong, MayMiss } from '../generic/read.js';
import type { AsDefined } from '../generic/shape.js';
import type { KnownRead } from '../known/read/dig-dotted.js';
import type { KeysAlong } from '../known/read/keys-along.js';
import type { MatchOrFallback } from './fallback.js';
import type { ReadByGenericText } from './generic-path.js';

/**
 * The type that {@link dig} or {@link get} gives for a path: a tuple of segments or a string.
 * A path that is known only at run time gives `unknown`, and a wrong one `undefined`.
 *
 * @example
 * ```ts
 * type Order = { items: { price: number }[] };
 * const price: Dig<Order, ['items', 0, 'price']> = 5;
 * const same: Dig<Order, 'items[0].price'> = price;
 * ```
 */
export type Dig<Data, Path extends AnyPath> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? Path extends unknown
      ? UsableWhileGeneric<KnownRead<Data, Path>, Data, Path>
      : never
    : never;

type UsableWhileGeneric<Found, Data, Path> =
  IsGeneric<Found, OnceKnown<Path>> extends true
    ? OnceCalled<LazyDig<Found, Data, Path, OnceKnown<Path>>, Path>
    : Found;

interface LazyDig<in out Found, in out Data, in out Path, in out Called> extends Lazy {
  type: IsAssignable<DeclaredAt<Data, SegmentsOf<Path>, Called>, never, Called> extends true
    ? // The constraint has no such path, though a type that meets it may.
      Found
    : FoundAt<Data, Path>;
}

/** It has a name of its own for an error to show. */
type FoundAt<Data, Path> = {
  known: KnownRead<Data, Path>;
  generic: GenericDig<Data, SegmentsOf<Path>, OnceKnown<Path>>;
}[PhaseOf<KnownRead<Data, Path>>];

/** One pair of those that {@link digEntries} gives. A wrapper that returns them has this type. */
export type DigEntry<Data, Path extends AnyPath> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? [keys: KeysAlong<Data, SegmentsOf<Path>>, value: Defined<Dig<Data, Path>>]
    : never;

/** What a read gives. For a function of your own, use {@link Dig}. */
export type ReadResult<
  Read extends ReadName,
  Data,
  Path extends AnyPath,
  Called,
  Fallback = never,
> = OnceCalled<LazyReadResult<Read, Data, Path, Called, Fallback>, Called>;

/** `'match'` is one match, which `digOrThrow` gives and `digAll` lists. `'entry'` is one with its keys. */
type ReadName = 'dig' | 'get' | 'match' | 'entry';

interface LazyReadResult<
  in out Read,
  in out Data,
  in out Path extends AnyPath,
  in out Called,
  in out Fallback,
> extends LazyResult {
  type: Read extends 'dig'
    ? FirstMatch<Data, Path, Called>
    : Read extends 'match'
      ? PresentMatch<Data, Path, Called>
      : Read extends 'entry'
        ? IsGeneric<Path, Called> extends true
          ? DigEntry<Data, Path>
          : IsGeneric<KnownRead<Data, Path>, Called> extends true
            ? [keys: GenericKeysAlong<Data, Path, Called>, value: PresentMatch<Data, Path, Called>]
            : [keys: KeysAlong<Data, Path>, value: Defined<KnownRead<Data, Path>>]
        : IsAssignable<Fallback, never, Called> extends true
          ? FirstMatch<Data, Path, Called>
          : MatchOrFallback<PresentMatch<Data, Path, Called>, Fallback, Called>;
  waiting: Read extends 'dig'
    ? Dig<Data, Path>
    : Read extends 'match'
      ? Defined<Dig<Data, Path>>
      : Read extends 'entry'
        ? DigEntry<Data, Path>
        : never;
}

/** `Dig`, but in generic code the type that indexing would give. */
type FirstMatch<Data, Path extends AnyPath, Called, Found = KnownRead<Data, Path>> =
  IsGeneric<Found, Called> extends false
    ? Found
    : IsGeneric<Path, Called> extends true
      ? Dig<Data, Path> & ReadByGenericText<Data, Path, Called>
      : MayBeSurerLater<Data, Path, Called> extends true
        ? Dig<Data, Path>
        : GenericDig<Data, SegmentsOf<Path>, Called>;

/** Whether a read may miss on the constraint of `T`, yet be sure on the type that a caller has. */
type MayBeSurerLater<Data, Path, Called> =
  IsAssignable<
    [
      IsGeneric<Path[number & keyof Path], Called>,
      IsAssignable<undefined, KnownRead<Data, Path>, Called>,
      MayMiss<Data, SegmentsOf<Path>, Called>,
    ],
    [false, false, true],
    Called
  > extends true
    ? true
    : false;

type PresentMatch<Data, Path extends AnyPath, Called> =
  IsGeneric<Path, Called> extends true
    ? Defined<Dig<Data, Path>> & AsDefined<ReadByGenericText<Data, Path, Called>, Called>
    : IsGeneric<KnownRead<Data, Path>, Called> extends true
      ? AsDefined<DeclaredAt<Data, SegmentsOf<Path>, Called>, Called>
      : Defined<KnownRead<Data, Path>>;
