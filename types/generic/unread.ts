import type { HasUnread } from '../base/unread.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';

/** `HasUnread`, for a path whose keys may be generic. */
export type IsStillUnread<Path, Called> = IsAssignable<HasUnread<Path>, true, Called>;

/** Whether one segment is unread. A generic key is not. */
export type IsUnread<Segment, Called> =
  IsGeneric<Segment, Called> extends true ? false : IsUntyped<Segment>;
