import type { ParsePath } from '../path/parse-path.js';
import type { Step } from './child.js';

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
export type Dig<Data, Path extends string | readonly unknown[]> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? Path extends string
      ? Reach<Data, ParsePath<Path>>
      : Reach<Data, [...Exclude<Path, string>]>
    : never;

// Takes a mutable tuple, as `Rest` is: matching one against a readonly pattern costs half as much again.
type Reach<Node, Path> = Path extends [infer Segment, ...infer Rest]
  ? Reach<Step<Node, Segment>, Rest>
  : Path extends readonly []
    ? Node
    : // The rest is known only at run time. What was wrong so far stays wrong, and `any` stays `any`.
      [Node] extends [undefined]
      ? Node
      : unknown;
