import type { Unchecked } from '../../src/path/unchecked.js';
import type { AnyArray } from '../base/kinds.js';
import type { SegmentsOf } from '../base/parse-path.js';
import type { UncheckedFromFirst } from '../base/run-time-path.js';
import type { IsAssignable, IsGeneric, IsIdentical, IsSeveral } from '../checker/generic.js';
import type { GenericKey } from '../generic/pick-and-omit.js';
import type { AsDefined, ShapeOf } from '../generic/shape.js';
import type { GenericSegments } from '../generic/text.js';
import type { IsMarked, IsUncheckedPath } from '../generic/unchecked.js';
import type { Route } from '../known/search/routes.js';

/** The routes at the root. Of several lists, as from `...(isAdmin ? all : few)`, only what each has is sure. */
export type RoutesOf<Data, Lists, Called> =
  true extends IsSeveral<Lists, Called>
    ? SureIfInEach<RoutesOfList<Data, Lists, Called>, Data, Lists, Called>
    : RoutesOfList<Data, Lists, Called>;

type SureIfInEach<Routes, Data, Lists, Called> = Routes extends Route
  ? false extends ListHasRoute<Data, Lists, Routes, Called>
    ? Route<Routes['rest'], false, { alone: Routes['rest'] }>
    : Routes
  : never;

type ListHasRoute<Data, List, Wanted, Called> = List extends unknown
  ? true extends IsSameRoute<RoutesOfList<Data, List, Called>, Wanted, Called>
    ? true
    : false
  : never;

type IsSameRoute<Routes, Wanted, Called> = Routes extends unknown
  ? IsIdentical<Routes, Wanted, Called>
  : never;

/** A path that is one of several, as from a spread array, is not sure. */
type RoutesOfList<Data, Paths, Called> = Paths extends readonly [infer Path, ...infer Others]
  ? RoutesOfPath<Data, Path, true, Called> | RoutesOfList<Data, Others, Called>
  : Paths extends readonly [...infer Others, infer Path]
    ? RoutesOfList<Data, Others, Called> | RoutesOfPath<Data, Path, true, Called>
    : Paths extends AnyArray
      ? RoutesOfPath<Data, AsDefined<Paths[number], Called>, false, Called>
      : never;

/** Whether an argument is a key that may be a number or a symbol, as `K extends keyof T` may. */
export type IsBareKey<Path, Called> =
  IsAssignable<Path, string, Called> extends true ? false : IsAssignable<Path, PropertyKey, Called>;

type RoutesOfPath<Data, Path, IsSure, Called> =
  IsBareKey<Path, Called> extends true
    ? RouteOf<[Path], IsSure, Called>
    : IsGeneric<Path, Called> extends true
      ? RouteOf<
          SegmentsInGenericData<Data, Path, GenericSegments<Path, Called>, Called>,
          IsSure,
          Called
        >
      : RouteOf<
          SegmentsOfArgument<Path, Called>,
          IsSeveral<Path, Called> extends false ? IsSure : false,
          Called
        >;

/** As at run time, `''` is one key. One of a marked list may be any path. */
type SegmentsOfArgument<Path, Called> = Path extends ''
  ? ['']
  : IsMarked<Path, Called> extends true
    ? Unchecked[]
    : IsUncheckedPath<Path, Called> extends true
      ? UncheckedFromFirst<Path>
      : SegmentsOf<Path>;

/** Generic text that starts with no known name is one key of the data, or else any path at all. */
type SegmentsInGenericData<Data, Path, Segments, Called> =
  IsAssignable<Segments, [unknown], Called> extends true
    ? IsAssignable<Path, keyof Data, Called> extends true
      ? Segments
      : unknown[]
    : Segments;

type RouteOf<Path, IsSure, Called> = Path extends AnyArray
  ? Route<
      WithKeysBoxed<Path, Called>,
      IsSure,
      IsSure extends true ? [] : { alone: WithKeysBoxed<Path, Called> }
    >
  : never;

type WithKeysBoxed<Path, Called> = {
  -readonly [Index in keyof Path]: IsGeneric<Path[Index], Called> extends true
    ? GenericKey<Path[Index], ShapeOf<Path[Index], Called>>
    : Path[Index];
};
