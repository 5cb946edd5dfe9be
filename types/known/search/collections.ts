import type { IsUnion } from 'type-fest';
import type { IsWideKey } from '../../base/keys.js';
import type { AnyArray, IsTuple, ListLike } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { ChildAtRoutes } from './child.js';
import type { WhetherKept } from './kept.js';

export type CollectionAtRoutes<Node, Routes, Doing, Tuples> = Node extends AnyArray
  ? IsTuple<Node> extends true
    ? // The elements of a tuple are not put off, so one that holds itself goes on as a list.
      Same<Tuples, Tuples | Node> extends true
      ? CollectionAtRoutes<ListLike<Node, Node[number]>, Routes, Doing, Tuples>
      : TupleAtRoutes<Node, Routes, Doing, Tuples | Node>
    : // Spelt out here, since only then is the element's type put off, as a recursive one needs.
      Node extends unknown[]
      ? ChildAtRoutes<Node, number, Node[number], Routes, Doing, Tuples>[]
      : readonly ChildAtRoutes<Node, number, Node[number], Routes, Doing, Tuples>[]
  : Node extends ReadonlyMap<infer Key, infer Value>
    ? Node extends Map<unknown, unknown>
      ? Map<Key, ChildAtRoutes<Node, Key, Value, Routes, Doing, Tuples>>
      : ReadonlyMap<Key, ChildAtRoutes<Node, Key, Value, Routes, Doing, Tuples>>
    : Node extends ReadonlySet<infer Member>
      ? Node extends Set<unknown>
        ? Set<ChildAtRoutes<Node, Member, Member, Routes, Doing, Tuples>>
        : ReadonlySet<ChildAtRoutes<Node, Member, Member, Routes, Doing, Tuples>>
      : never;

type TupleAtRoutes<List extends AnyArray, Routes, Doing, Tuples> = ClosedUp<
  List,
  WhetherElementsKept<List, Routes, Doing>,
  { [Index in keyof List]: ChildAtRoutes<List, Index, List[Index], Routes, Doing, Tuples> }
>;

export type WhetherElementsKept<List, Routes, Doing> = {
  [Index in keyof List]: WhetherKept<List, Index, List[Index], Routes, Doing>;
}[number & keyof List];

/** A tuple closes up. Unless it is known which elements go, only a list describes it. */
export type ClosedUp<List, Kept, Elements> = Elements extends AnyArray
  ? [Extract<Kept, 'never' | 'maybe'>] extends [never]
    ? Elements
    : [
          Extract<Kept, 'maybe'>,
          IsUnion<Elements['length']> | IsWideKey<Elements['length']>,
        ] extends [never, false]
      ? WithoutNever<Elements, List extends unknown[] ? [] : readonly []>
      : ListLike<List, Elements[number]>
  : never;

type WithoutNever<Elements, Done extends AnyArray> = Elements extends readonly [
  infer First,
  ...infer Rest,
]
  ? WithoutNever<
      Rest,
      [First] extends [never]
        ? Done
        : Done extends unknown[]
          ? [...Done, First]
          : readonly [...Done, First]
    >
  : Done;
