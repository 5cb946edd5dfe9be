import type { ArrayIndex, ElementAt, ObjectKey } from '../../base/keys.js';
import type { AnyArray, Defined } from '../../base/kinds.js';
import type { AnyOneOf, AnySelector, KeysOfOneOf } from '../../base/selectors.js';

/** The keys of an object that a segment may stand for. */
export type KeysMatchedBy<Node, Segment> = Segment extends AnyOneOf
  ? ObjectKey<Node, KeysOfOneOf<Segment>>
  : Segment extends AnySelector
    ? keyof Node
    : ObjectKey<Node, Segment>;

/** The positions of a tuple that a segment may stand for: `'0'`, `'1'`, or `number` for its rest. */
export type PositionsMatchedBy<List extends AnyArray, Segment> = Segment extends AnyOneOf
  ? PositionsMatchedBy<List, KeysOfOneOf<Segment>>
  : Segment extends AnySelector
    ? Defined<Positions<List>[number]>
    : [ArrayIndex<Segment>] extends [never]
      ? never
      : Defined<ElementAt<Positions<List>, ArrayIndex<Segment>, never>>;

type Positions<List extends AnyArray> = { [Index in keyof List]: Index };
