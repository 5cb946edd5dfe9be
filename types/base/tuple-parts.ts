import type { AnyArray } from './kinds.js';

/** The indices of a tuple's elements before any rest element: `0 | 1` for `[A, B?, ...C[]]`. */
export type FixedIndices<Node> = Node extends AnyArray ? IndicesAmong<keyof Node> : never;

type IndicesAmong<Keys> = Keys extends `${infer Index extends number}` ? Index : never;

/** The indices of a tuple's elements after its rest element: `-1 | -2` for `[...A[], B, C]`. */
export type IndicesFromEnd<Node, Passed extends AnyArray = [unknown]> = Node extends AnyArray
  ? number extends Node['length']
    ? Node extends readonly [...infer Start, unknown]
      ? Negated<Passed['length']> | IndicesFromEnd<Start, [...Passed, unknown]>
      : never
    : never
  : never;

type Negated<Count extends number> = `-${Count}` extends `${infer Index extends number}`
  ? Index
  : never;

/** A list less the elements at its `FixedIndices`: `C[]` for `[A, B?, ...C[]]`. */
export type AfterFixed<List extends AnyArray> = [FixedIndices<List>] extends [never]
  ? List
  : [...List] extends [unknown, ...infer Rest]
    ? AfterFixed<Rest>
    : [...List] extends [unknown?, ...infer Rest]
      ? AfterFixed<Rest>
      : List;
