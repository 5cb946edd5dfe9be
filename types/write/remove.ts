import type { SegmentsOf } from '../path/parse-path.js';
import type { Rewrite } from './rewrite.js';
import type { WriteStep } from './step.js';
import type { RemovesRequired } from './without.js';

/**
 * The type that {@link remove} gives: without the key if it was required, else `Data` itself.
 *
 * @example
 * ```ts
 * const user: Remove<{ id: number; token: string }, ['token']> = { id: 1 };
 * ```
 */
export type Remove<Data, Path extends string | readonly unknown[]> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  AfterRemoval<Data, SegmentsOf<Path>> extends infer Result ? Result : never;

type AfterRemoval<Data, Path> = Path extends unknown
  ? true extends RemovesRequiredAt<Data, Path>
    ? Rewrite<Data, Path, { action: 'remove'; value: never; creates: false }>
    : Data
  : never;

type RemovesRequiredAt<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Rest extends []
    ? RemovesRequired<Node, Segment>
    : RemovesRequiredAt<WriteStep<Node, Segment>, Rest>
  : // A path known only at run time may remove anything.
    true;
