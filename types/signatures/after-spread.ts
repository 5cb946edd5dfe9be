import type { IsAssignable, OnceKnown } from '../checker/generic.js';
import type { IsStillUnread, IsUnread } from '../path/unread.js';
import type { Slots } from './slots.js';

// After a spread, as in `[...base, predicate]`, the compiler finds the type of an element only by
// counting from the end of a tuple whose start is open. It reports no error at an element of such a
// tuple, so that form serves only while predicates are unread and all else is right.

export type IsCountedFromEnd<Data, Path, Use> =
  IsStillUnread<Path, OnceKnown<Path>> extends true
    ? number extends Path['length' & keyof Path]
      ? false
      : IsAssignable<
          WithoutUnread<Path, OnceKnown<Path>>,
          Readonly<Slots<Data, Path, Use>>,
          OnceKnown<Path>
        >
    : false;

/** `never` fits any slot. */
type WithoutUnread<Path, Called> = {
  [Index in keyof Path]: IsUnread<Path[Index], Called> extends true ? never : Path[Index];
};
