import type { AnyArray, Defined } from '../containers/kinds.js';
import type { ArrayIndex, ElementAt, ObjectKey } from '../path/keys.js';
import type { AnyOneOf, AnySelector, Chosen } from '../path/selectors.js';

/** The keys of an object that a segment may stand for. */
export type KeysNamed<Node, Segment> = Segment extends AnyOneOf
  ? ObjectKey<Node, Chosen<Segment>>
  : Segment extends AnySelector
    ? keyof Node
    : ObjectKey<Node, Segment>;

/** The positions of a tuple that a segment may stand for: `'0'`, `'1'`, or `number` for its rest. */
export type PositionIn<List extends AnyArray, Segment> = Segment extends AnyOneOf
  ? PositionIn<List, Chosen<Segment>>
  : Segment extends AnySelector
    ? Defined<Positions<List>[number]>
    : [ArrayIndex<Segment>] extends [never]
      ? never
      : Defined<ElementAt<Positions<List>, ArrayIndex<Segment>, never>>;

type Positions<List extends AnyArray> = { [Index in keyof List]: Index };
