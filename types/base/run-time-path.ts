import type { Unchecked } from '../../src/path/unchecked.js';
import type { NotAnObject, Present } from './kinds.js';
import type { Deep } from './selectors.js';

/** Whether any of some segments is marked by `unchecked`. */
export type HasUnchecked<Path, Segments = Path[number & keyof Path]> = unknown extends Segments
  ? false
  : [Extract<Segments, Unchecked>] extends [never]
    ? false
    : true;

/** The segments before the first that is marked, and then any number of marked ones. So too from a `deep`. */
export type UncheckedFromFirst<Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? [Segment] extends [Unchecked | Deep]
    ? Unchecked[]
    : [Segment, ...UncheckedFromFirst<Rest>]
  : Unchecked[];

/** What a path that is known only at run time makes of a value: `any` if that or a record of it went in. */
export type AtRunTimePath<Node> = 0 extends 1 & Node ? Node : AnyOrUnknown<EntryOf<Present<Node>>>;

type EntryOf<Node> = Node extends NotAnObject
  ? never
  : string extends keyof Node
    ? Node[string & keyof Node]
    : never;

type AnyOrUnknown<Entry> = 0 extends 1 & Entry ? Entry : unknown;
