import type { TupleOf } from 'type-fest';
import type { ValuesIn } from '../base/kinds.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { ChildrenOf } from '../generic/child.js';
import type { AsParent } from '../generic/shape.js';
import type { SlotAt } from './slots.js';

// A call such as `where(…)` learns its items from the slot where it stands. The compiler then fills in
// only what it has inferred: the call's own segment is unread, and all else is `never`.

/** Whether a segment may be such a call. A wrapper's `ValidPath` has to stay `Path` itself, to be spread. */
export type AwaitsCall<Path, Index extends keyof Path, IsOurs> = IsOurs extends false
  ? false
  : [Path] extends [never]
    ? true
    : unknown extends Path[Index]
      ? true
      : false;

export type SlotOfCall<Data, Path, Index> = OnceCalled<
  LazySlotOfCall<Data, Path, Index>,
  OnceKnown<Path>
>;

interface LazySlotOfCall<in out Data, in out Path, in out Index> extends Lazy {
  type: [Path] extends [never]
    ? OnlyCalls<Data, Path>[Index & keyof OnlyCalls<Data, Path>]
    : SlotAt<Data, Path, 'read', Index>;
}

/** The slots of segments that are all calls or predicates, so that none of the path is inferred. */
export type OnlyCalls<Data, Path> = [Path] extends [never]
  ? OnceCalled<LazyOnlyCalls<Data, OnceKnown<Path>>, OnceKnown<Path>>
  : never;

interface LazyOnlyCalls<in out Data, in out Called> extends Lazy {
  type: SlotsAtDepths<Data, Called>;
}

// A parameter is worked out only when it is looked at, so a `oneOf(…)` here costs nothing.
type SlotsAtDepths<Data, Called, Depths = TupleOf<8>> = {
  [Depth in keyof Depths]: (item: ItemsAtDepth<Data, Depth, Called>) => unknown;
};

type ItemsAtDepth<
  Node,
  Depth,
  Called,
  Passed extends 0[] = [],
> = `${Passed['length']}` extends Depth
  ? ItemsOf<Node, Called>
  : ItemsAtDepth<ItemsOf<Node, Called>, Depth, Called, [...Passed, 0]>;

type ItemsOf<Node, Called> =
  IsGeneric<Node | ValuesIn<Node>, Called> extends true
    ? ChildrenOf<AsParent<Node, Called>, Called>
    : ValuesIn<Node>;
