import type { AnyArray } from './kinds.js';
import type { AnyPredicate } from './predicates.js';
import type { AnySelector, Each } from './selectors.js';

// The compiler checks a call twice. The first time it skips functions whose parameters need
// inferring, so a predicate's place in `Path` is `unknown`. So is a key that is being completed.
// That first check has to pass whatever the second might, and to supply the parameters' types.

/** Whether some segment is still unread. */
export type HasUnread<Path> = unknown extends Path[number & keyof Path] ? true : false;

/** Whether a path is all predicates: with nothing to infer from, `Path` is still its constraint. */
export type IsAllUnread<Path> = [string | AnyArray] extends [Path] ? true : false;

/** An unread predicate may match any child. */
export type AsRead<Segment> = unknown extends Segment ? Each : Segment;

/** `Offer`, unless the segment is plainly a key. An error on a key then lists only keys. */
export type IfMaySelect<Segment, Offer> = unknown extends Segment
  ? Offer
  : [Extract<Segment, AnySelector>] extends [never]
    ? never
    : Offer;

/** `Offer`, unless the segment is plainly a predicate. An error then falls on what that returns. */
export type UnlessPredicate<Segment, Offer> = unknown extends Segment
  ? Offer
  : Segment extends AnyPredicate
    ? never
    : Offer;

/** Has `true` in it while the parameters of a later argument cannot be known yet. */
export type AwaitsPredicate<Path> =
  | IsAllUnread<Path>
  | (Path extends AnyArray ? (number extends Path['length'] ? false : HasUnread<Path>) : false);
