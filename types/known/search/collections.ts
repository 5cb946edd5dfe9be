import type { IsUnion } from 'type-fest';
import type { IsWideKey } from '../../base/keys.js';
import type { AnyArray, IsTuple, ListLike } from '../../base/kinds.js';
import type { Same } from '../../base/same.js';
import type { ChildAtRoutes } from './child.js';
import type { Fate } from './fate.js';
import type { AnyWalk, Walk } from './walk.js';

export type CollectionAtRoutes<Node, Routes, How extends AnyWalk> = Node extends AnyArray
  ? IsTuple<Node> extends true
    ? // The elements of a tuple are not put off, so one that holds itself goes on as a list.
      Same<How['inside'], How['inside'] | Node> extends true
      ? CollectionAtRoutes<ListLike<Node, Node[number]>, Routes, How>
      : TupleAtRoutes<Node, Routes, Walk<How['action'], How['called'], How['inside'] | Node>>
    : // Spelt out here, since only then is the element's type put off, as a recursive one needs.
      Node extends unknown[]
      ? ChildAtRoutes<[Node, number, Node[number]], Routes, How>[]
      : readonly ChildAtRoutes<[Node, number, Node[number]], Routes, How>[]
  : Node extends ReadonlyMap<infer Key, infer Value>
    ? Node extends Map<unknown, unknown>
      ? Map<Key, ChildAtRoutes<[Node, Key, Value], Routes, How>>
      : ReadonlyMap<Key, ChildAtRoutes<[Node, Key, Value], Routes, How>>
    : Node extends ReadonlySet<infer Member>
      ? Node extends Set<unknown>
        ? Set<ChildAtRoutes<[Node, Member, Member], Routes, How>>
        : ReadonlySet<ChildAtRoutes<[Node, Member, Member], Routes, How>>
      : never;

type TupleAtRoutes<List extends AnyArray, Routes, How extends AnyWalk> = ClosedUp<
  List,
  { [Index in keyof List]: Fate<[List, Index, List[Index]], Routes, How> }[number],
  { [Index in keyof List]: ChildAtRoutes<[List, Index, List[Index]], Routes, How> }
>;

/** A tuple closes up. Unless it is known which elements go, only a list describes it. */
type ClosedUp<List, Fates, Elements> = Elements extends AnyArray
  ? [Extract<Fates, 'goes' | 'may-go'>] extends [never]
    ? Elements
    : [
          Extract<Fates, 'may-go'>,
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
