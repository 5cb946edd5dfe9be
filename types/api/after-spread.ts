import type { AnyArray } from '../base/kinds.js';
import type { IsAssignable } from '../checker/generic.js';
import type { IsStillUnread, IsUnread } from '../generic/unread.js';
import type { SlotAt, Slots } from './slots.js';

// After a spread, as in `[...base, predicate]`, the compiler finds the type of an element only by
// counting from the end of a tuple whose start is open. It reports no error at an element of such a
// tuple, and cannot count so in a rest parameter. So that form serves only in our own
// functions, while predicates are unread and all else is right.

export type SlotsFromEnd<Data, Path, Use> = readonly [
  ...never[],
  ...Extract<{ [Index in keyof Path]: SlotAt<Data, Path, Use, Index> }, AnyArray>,
];

export type IsCountedFromEnd<Data, Path, Use, Called> =
  IsStillUnread<Path, Called> extends true
    ? number extends Path['length' & keyof Path]
      ? false
      : IsAssignable<WithoutUnread<Path, Called>, Readonly<Slots<Data, Path, Use>>, Called>
    : false;

/** `never` fits any slot. */
type WithoutUnread<Path, Called> = {
  [Index in keyof Path]: IsUnread<Path[Index], Called> extends true ? never : Path[Index];
};
