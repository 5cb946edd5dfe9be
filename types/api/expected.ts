import type { Primitive } from 'type-fest';
import type { SegmentsOf } from '../base/parse-path.js';
import type { PlaceOf } from '../base/place.js';
import type { HasSelector } from '../base/selectors.js';
import type { IsAssignable, IsGeneric, IsIdentical } from '../checker/generic.js';
import type { Expecting, Lazy } from '../checker/phase.js';
import type { ShapeOf } from '../generic/shape.js';
import type { MissingParentReason } from '../known/path/objection.js';
import type { WriteStep } from '../known/write/step.js';
import type { CreatesIncompleteParent } from '../known/write/type-changes.js';
import type { KnownValueAt } from '../known/write/value-at.js';
import type {
  AsIncomplete,
  AsUpdated,
  MayLack,
  MayNotHave,
  Retypes,
  Unreturned,
} from './unexpected.js';

/**
 * A write's `Result`. Where the data is of the type that the caller expects and the result is not,
 * it becomes a type whose error says why. `Next` is what an updater returns.
 *
 * The reason is not put on an argument, since a cast sets an expected type too, and has to compile.
 */
export type ExplainedIfUnexpected<
  Result,
  Data,
  Path,
  Use,
  Wanted,
  Called,
  Next = never,
> = Expecting<LazyExplained<Result, Data, Path, Use, Wanted, Called, Next>, Wanted, Called>;

/** Not `unknown`, so that in a wrapper typed as our function, a result kept in a `const` passes for the wrapper's. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is never part of a result
export type NothingExpected = any;

interface LazyExplained<
  in out Result,
  in out Data,
  in out Path,
  in out Use,
  in out Wanted,
  in out Called,
  in out Next,
> extends Lazy {
  type: IsAssignable<unknown, Wanted, Called> extends true
    ? Result
    : IsAssignable<Result, Wanted, Called> extends true
      ? Result
      : IsAssignable<[Data, IsGeneric<Path, Called>], [Wanted, false], Called> extends false
        ? Result
        : IsAssignable<
              [Use, CreatesIncompleteParent<Data, SegmentsOf<Path>>],
              [CreatingUse, true],
              Called
            > extends true
          ? AfterIncompleteParent<Result, Data, Path, Use, IsRequired<Wanted, Called>, Called>
          : IsAssignable<Next, never, Called> extends true
            ? Result
            : AfterRetyping<Result, Data, Path, Next, IsRequired<Wanted, Called>, Called>;
}

type AfterIncompleteParent<
  Result,
  Data,
  Path,
  Use,
  Required,
  Called,
  Place extends string = PlaceOf<IncompleteParent<Data, SegmentsOf<Path>>>,
> = Required extends true
  ? Use extends 'set'
    ? MayLack<Data, Place>
    : MayNotHave<Data, Place>
  : AsIncomplete<Result, `${Place}${MissingParentReason<Use>}`, Data, Path, Called>;

// Between two objects, the compiler's own error does better: it finds the member that is wrong.
type AfterRetyping<Result, Data, Path, Next, Required, Called, Fitting = KnownValueAt<Data, Path>> =
  IsAssignable<[Required, IsIdentical<Next, void, Called>], [true, true], Called> extends true
    ? Unreturned<Data>
    : IsAssignable<
          [Required, Next, Extract<Next, Fitting> | Extract<Fitting, Next>],
          [true, Primitive, never],
          Called
        > extends true
      ? Retypes<Data, Fitting>
      : AsUpdated<Result, Data, Path, Next, Called>;

type CreatingUse = 'set' | 'put' | 'append' | 'prepend';

/** After `saved ??` or `saved ||` the type of `saved` is expected but not required, so the result must stay usable. */
type IsRequired<Wanted, Called> = IsAssignable<
  Extract<ShapeOf<Wanted, Called>, false | null | undefined>,
  never,
  Called
>;

/** The way to the first parent that a write may create, and that would then lack a member. */
type IncompleteParent<Node, Path, Before extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? [HasSelector<Path>, CreatesIncompleteParent<Node, [Segment]>] extends [false, true]
    ? Before
    : IncompleteParent<WriteStep<Node, Segment>, Rest, [...Before, Segment]>
  : Before;
