import type { AnyArray, ValuesIn } from '../containers/kinds.js';
import type { NotInferred } from '../checker/inference.js';
import type { Anything } from '../path/offers.js';
import type { Each, PredicateOn } from '../path/selectors.js';

// The compiler checks a call twice. The first time it skips functions whose parameters need
// inferring, so a predicate's place in `Path` is `unknown`. So is a key that is being completed.
// That first check has to pass whatever the second might, and to supply the parameters' types.

/** Whether some segment is still unread. */
export type HasUnread<Path> = unknown extends Path[number & keyof Path] ? true : false;

/** Whether a path is all predicates: with nothing to infer from, `Path` is still its constraint. */
export type IsAllUnread<Path> = [string | AnyArray] extends [Path] ? true : false;

/** An unread predicate may match any child. */
export type AsRead<Segment> = unknown extends Segment ? Each : Segment;

/** The parameter types for a path that is all predicates; `never` for any other. */
export type OnlyPredicates<Data, Path> = unknown[] extends Path
  ? NotInferred<Predicates<Data, []>>
  : never;

type Predicates<Node, Done extends unknown[]> = Done['length'] extends 8
  ? [...Partial<Done>, ...Anything[]]
  : Predicates<ValuesIn<Node>, [...Done, Anything | PredicateOn<Node>]>;
