import type { Unchecked } from '../../src/path/unchecked.js';
import type { SegmentsOf } from '../base/parse-path.js';
import type { HasUnchecked } from '../base/run-time-path.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';

/** `HasUnchecked`, for a path in either form whose other keys may be generic. */
export type IsUncheckedPath<Path, Called, Known = HasUnchecked<SegmentsOf<Path>>> =
  IsGeneric<Known, Called> extends false
    ? Known
    : IsGeneric<Path, Called> extends true
      ? false
      : IsMarkedAmong<SegmentsOf<Path>, Called>;

type IsMarkedAmong<Path, Called> = Path extends readonly [infer Segment, ...infer Rest]
  ? IsMarked<Segment, Called> extends true
    ? true
    : IsMarkedAmong<Rest, Called>
  : Path extends readonly []
    ? false
    : IsMarked<Path[number & keyof Path], Called>;

/** Whether one segment is marked. `any` fits the mark too, but unlike a marked key it fits `0`. */
export type IsMarked<Segment, Called> =
  IsAssignable<Segment, Unchecked, Called> extends true
    ? IsAssignable<Segment, 0, Called> extends true
      ? false
      : true
    : false;
