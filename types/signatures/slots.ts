import type { Dig } from '../read/dig.js';
import type { ReadSlots } from './read-slots.js';
import type { WriteUse } from './objection.js';
import type { IsWritablePath, WriteSlots } from './write-slots.js';
import type { HasUnread } from './unread.js';

/** What a path is for. `'set'` serves `update` too, and `'setInPlace'` serves `updateInPlace`. */
export type PathUse = 'read' | WriteUse;

/** The quick test of a path. It may fail one that is right; `Slots` then has the last word. */
export type IsRight<Data, Path extends string | readonly unknown[], Use> =
  HasUnread<Path> extends true
    ? false
    : Use extends 'read'
      ? // The very type of the result, so that the compiler works it out once.
        [Dig<Data, Path>] extends [undefined]
        ? false
        : true
      : IsWritablePath<Data, Path, Use>;

/** What each position of a path may hold, given the segments before it. */
export type Slots<Data, Path, Use> = Use extends 'read'
  ? ReadSlots<Data, Path>
  : WriteSlots<Data, Path, Use>;
