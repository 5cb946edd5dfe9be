import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Expecting, Lazy } from '../checker/phase.js';
import type { Problem } from '../checker/problem.js';
import type { NotAnObject } from '../containers/kinds.js';
import type { ShapeOf } from '../generic/shape.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { HasSelector } from '../path/selectors.js';
import type { WriteStep } from '../write/step.js';
import type { CreatesIncompleteParent } from '../write/type-changes.js';
import type { MissingParentReason, ProblemAt } from './objection.js';

/**
 * A write's `Result`. Where it may hold an incomplete parent, and for that reason alone is not the
 * type that the caller expects, it becomes a type whose error says so.
 *
 * The reason is not put on an argument, since a cast sets an expected type too, and has to compile.
 */
export type ExplainedIfUnexpected<Result, Data, Path, Use, Wanted, Called> = Expecting<
  LazyExplained<Result, Data, Path, Use, Wanted, Called>,
  Wanted,
  Called
>;

interface LazyExplained<
  in out Result,
  in out Data,
  in out Path,
  in out Use,
  in out Wanted,
  in out Called,
> extends Lazy {
  type: IsAssignable<unknown, Wanted, Called> extends true
    ? Result
    : IsAssignable<Result, Wanted, Called> extends true
      ? Result
      : IsAssignable<
            [
              IsAssignable<Data, Wanted, Called>,
              IsGeneric<Path, Called> extends true
                ? false
                : IsAssignable<CreatesIncompleteParent<Data, SegmentsOf<Path>>, true, Called>,
            ],
            [true, true],
            Called
          > extends true
        ? WithReason<
            Result,
            Data,
            ProblemAt<MissingParentReason<Use>, IncompleteParent<Data, SegmentsOf<Path>>>,
            Wanted,
            Called
          >
        : Result;
}

/** After `saved ??` the type of `saved` is expected but not required, so the result must stay usable. */
type WithReason<Result, Data, Reason extends Problem<string>, Wanted, Called> =
  IsAssignable<Extract<ShapeOf<Wanted, Called>, null | undefined>, never, Called> extends true
    ? Data | Reason
    : IsAssignable<
          [Extract<Result, NotAnObject>, Incomplete<string, Result>],
          [never, Result],
          Called
        > extends true
      ? Incomplete<Reason['digwell.problem'], Result>
      : Partial<Reason> & Result;

/** `Result`, under a name that shows the reason. An error repeats an intersection, so this is shorter. */
type Incomplete<Reason, Result> = {
  [Key in keyof Result]: Reason extends unknown ? Result[Key] : never;
};

/** The way to the first parent that a write may create, and that would then lack a member. */
type IncompleteParent<Node, Path, Before extends unknown[] = []> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? [HasSelector<Path>, CreatesIncompleteParent<Node, [Segment]>] extends [false, true]
    ? Before
    : IncompleteParent<WriteStep<Node, Segment>, Rest, [...Before, Segment]>
  : Before;
