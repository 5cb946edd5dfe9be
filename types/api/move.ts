import type { AnyPath } from '../base/parse-path.js';
import type { Problem } from '../base/problem.js';
import type { AwaitsPredicate } from '../base/unread.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable } from '../checker/generic.js';
import type { Lazy, LazyResult, OnceCalled } from '../checker/phase.js';
import type { ShapeOf } from '../generic/shape.js';
import type { PathFor } from './path.js';
import type { ReadResult } from './read.js';
import type { ValueFor } from './value.js';
import type { WriteResult } from './write.js';

/** Takes any path, unless the element that {@link move} finds at `From` does not fit the array at `To`. */
export type FitsMoved<Data, From extends AnyPath, To extends AnyPath, Called> = OnceCalled<
  LazyFitsMoved<Data, From, To, Called>,
  Called
>;

interface LazyFitsMoved<
  in out Data,
  in out From extends AnyPath,
  in out To extends AnyPath,
  in out Called,
> extends LazyResult {
  waiting: unknown;
  // The empty text is where completion starts.
  type: true extends
    | IsAssignable<true, AwaitsPredicate<From> | AwaitsPredicate<To>, Called>
    | IsAssignable<To, '', Called>
    | IsAssignable<PathFor<Data, To, 'move', Called>, Problem<string>, Called>
    ? unknown
    : IfMisfit<ReadResult<'match', Data, From, Called>, ValueFor<Data, To, Called>, Called>;
}

/** A path that is wrong has its own error, and one that is unchecked finds `unknown`. */
type IfMisfit<Element, Fitting, Called> = true extends
  | IsAssignable<Element, Fitting, Called>
  | IsAssignable<Fitting, never, Called>
  | IsUntyped<ShapeOf<Element, Called>>
  ? unknown
  : Problem<'The element that moves does not fit this array'>;

/** What {@link move} gives: the data's type, unless a path is known only at run time. */
export type MoveResult<Data, From extends AnyPath, To extends AnyPath, Called> = OnceCalled<
  LazyMoveResult<Data, From, To, Called>,
  Called
>;

interface LazyMoveResult<
  in out Data,
  in out From extends AnyPath,
  in out To extends AnyPath,
  in out Called,
> extends Lazy {
  type: WriteResult<'insert', WriteResult<'insert', Data, From, Called>, To, Called>;
}
