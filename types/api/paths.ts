import type { Unchecked } from '../../src/path/unchecked.js';
import type { IsWideKey } from '../base/keys.js';
import type { AnyArray, Present } from '../base/kinds.js';
import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { Problem } from '../base/problem.js';
import type { HasDeep } from '../base/search.js';
import type {
  ConstraintOf,
  IsAssignable,
  IsGeneric,
  IsIdentical,
  IsSeveral,
} from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { IsMarked } from '../generic/unchecked.js';
import type { KnownDig } from '../known/read/dig.js';
import type { OtherPath, PathInList, StringOrArrayPath } from './path.js';
import type { IsBareKey } from './routes-of.js';

/** The paths that {@link pick} and {@link omit} take. For a function of your own, use {@link ValidPath}. */
export type PathsFor<Data, Paths extends AnyArray, List extends AnyArray, Called> =
  // They are inferred one by one into `Paths`, and whole into `List`.
  [Called] extends [never]
    ? // Never taken, but inferred into.
      Spreadable<
        List['length'] extends never ? [...PathsPassedOn<Data, Paths, List, Called>] : List,
        Called
      >
    : Spreadable<CheckedList<Data, Paths, List, Called>, Called>;

/** Shaped as `PathsFor` is, so that a wrapper with the function's own type infers into it. */
type PathsPassedOn<Data, Paths extends AnyArray, List, Called> = [Called] extends [never]
  ? never
  : Spreadable<CheckedList<Data, Paths, List, Called>, Called>;

/** The same list. As in `InputsFor`, one of its constraints is `never`, so that a wrapper may spread it. */
type Spreadable<List, Called> = List & (Called extends unknown ? OnceCalled<Lazy, Called> : never);

type CheckedList<Data, Paths extends AnyArray, List, Called> =
  IsOpenList<List, Called> extends true
    ? OnceCalled<LazyAnyPath<Data, ConstraintOf<List, Called>, Called>, Called>[]
    : CheckedPaths<Data, Paths, Called>;

/** The paths that a call was given. */
export type GivenPaths<Paths, List, Called> = IsOpenList<List, Called> extends true ? List : Paths;

/** Whether a spread is a type parameter or one of several lists, which only `List` can show. */
type IsOpenList<List, Called> =
  IsGeneric<List, Called> extends true ? true : true extends IsSeveral<List, Called> ? true : false;

/** One type for all positions, so that an error shows the wrong path and not the lists. */
interface LazyAnyPath<in out Data, in out Lists, in out Called> extends Lazy {
  type: Extract<CheckedPaths<Data, Lists, Called>, AnyArray>[number];
}

/**
 * Each path is inferred, checked and completed as the path of `get` is. If `Paths` were
 * constrained to arrays here, the compiler would not infer a path segment by segment.
 */
type CheckedPaths<Data, Paths, Called> = {
  // One test only: a wrapper's `ValidPath` is inferred into this branch by branch.
  [Index in keyof Paths]: IsSpecial<Data, Paths[Index], Called> extends true
    ? SpecialPath<Data, Paths[Index], Called>
    : PathInList<Data, Paths[Index]> | OtherPath<Data, Paths[Index], 'read', Called>;
};

/** Whether an argument means something else to `pick` than it would to `get`. */
type IsSpecial<Data, Path, Called> =
  IsAssignable<Path, string, Called> extends true
    ? IsArrayLength<Data, Path, Called>
    : true extends
          | IsAssignable<AnyPath, Path, Called>
          | IsBareKey<Path, Called>
          | IsMarked<Path, Called>
          | IsListOfKeys<Data, Path, Called>
      ? true
      : IsArrayLength<Data, Path, Called>;

type SpecialPath<Data, Path, Called> =
  // Of a path that is all predicates nothing is inferred at first, so it may still be any.
  IsAssignable<AnyPath, Path, Called> extends true
    ? OnceCalled<LazyUnreadPath<Data, Called>, Called>
    : IsBareKey<Path, Called> extends true
      ? keyof Data
      : IsMarked<Path, Called> extends true
        ? Unchecked
        : IsListOfKeys<Data, Path, Called> extends true
          ? Problem<'An array is one path: pass each key as an argument, or spread it'>
          : Problem<'The length of an array is no field: read it with get'>;

// Lazy, so that it is no context for a call in a path.
interface LazyUnreadPath<in out Data, in out Called> extends Lazy {
  type: PropertyKey | Unchecked | StringOrArrayPath<Data, Called>;
}

/** Whether a path is a marked list, or is wrong and a list of the data's own keys, as lodash takes them. */
type IsListOfKeys<Data, Path, Called> =
  IsIdentical<Path, readonly Unchecked[], Called> extends true
    ? true
    : IsAssignable<Path, readonly [keyof Data, keyof Data, ...(keyof Data)[]], Called> extends true
      ? IsIdentical<KnownDig<Data, Path>, undefined, Called>
      : IsAssignable<[Path, never[]], [readonly (keyof Data)[], Path], Called> extends true
        ? LeadNowhere<Data, Path[number & keyof Path], Called>
        : false;

/** Whether no path is made of such keys, as one is of `'left' | 'right'` in a tree. */
type LeadNowhere<Data, Key, Called> =
  IsGeneric<Key, Called> extends true
    ? true
    : [Key] extends [never]
      ? false
      : true extends IsWideKey<Key>
        ? false
        : IsIdentical<KnownDig<Data, [Key, Key]>, undefined, Called>;

/** After `deep` the key `length` is looked for in objects alone, so it does no harm there. */
type IsArrayLength<Data, Path, Called> =
  IsAssignable<
    Path,
    'length' | `${string}.length` | readonly [...unknown[], 'length'],
    Called
  > extends true
    ? IsIdentical<IsOnlyArraysBeforeLast<Data, SegmentsOf<Path>>, true, Called>
    : false;

type IsOnlyArraysBeforeLast<Data, Path> = Path extends readonly [...infer Way, unknown]
  ? [HasDeep<Way>, AreArrays<Present<KnownDig<Data, Way>>>] extends [false, true]
    ? true
    : false
  : false;

type AreArrays<Node> = [Node] extends [never] ? false : Node extends AnyArray ? true : false;
