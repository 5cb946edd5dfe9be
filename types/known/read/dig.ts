import type { AnyArray } from '../../base/kinds.js';
import type { AtRunTimePath } from '../../base/run-time-path.js';
import type { ReadStep } from './child.js';

/** What a read of some segments gives on known types. A wrong path gives `undefined` alone. */
export type KnownDig<Data, Path> = Path extends AnyArray ? ReadSteps<Data, [...Path]> : never;

// Takes a mutable tuple, as `Rest` is: matching one against a readonly pattern costs half as much again.
type ReadSteps<Node, Path> = Path extends [infer Segment, ...infer Rest]
  ? ReadSteps<ReadStep<Node, Segment>, Rest>
  : Path extends readonly []
    ? Node
    : // The rest is known only at run time. What was wrong so far stays wrong.
      [Node] extends [undefined]
      ? Node
      : AtRunTimePath<Node>;
