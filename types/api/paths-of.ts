import type { TupleOf } from 'type-fest';
import type { Inferred } from '../checker/inference.js';
import type { PhaseOf } from '../checker/phase.js';
import type { PathsBelow } from '../known/read/paths-of.js';

/**
 * The string paths of `Data` that hold a `Value` when they are present, at most `Depth` segments
 * long. A field of a type in `Leaf` is listed but not entered, and so is a union that recurs below
 * itself, as in a syntax tree. Below a DOM node, two levels are listed. To check a path into a large
 * type, use {@link ValidPath}, which lists nothing.
 *
 * @example
 * ```ts
 * type Row = { id: number; owner: { name: string; age?: number }; home: URL };
 * const numeric: PathsOf<Row, number>[] = ['id', 'owner.age'];
 * const text: PathsOf<Row, string, 6, URL>[] = ['owner.name'];
 * ```
 */
export type PathsOf<Data, Value = unknown, Depth extends number = 6, Leaf = never> = {
  known: Listing<Data, Value, Depth, Leaf>;
  generic: string & ListedPath<Data, Value, [Depth, Leaf]>;
}[PhaseOf<Inferred<Data> | Inferred<Value>>];

// The arguments pass through `infer`, or comparing two generic listings would never end.
type Listing<Of, Holding, Levels, Stop> = [Of, Holding, Levels, Stop] extends [
  infer Data,
  infer Value,
  infer Depth extends number,
  infer Unentered,
]
  ? PathsBelow<'', Data, Value, Unentered, TupleOf<Depth>, never>
  : never;

/** In generic code nothing can be listed, so a `PathsOf` is a string that tells what it leads to. */
interface ListedPath<in out Data, out Value, in out Limits> {
  readonly 'digwell.path': { data: Data; value: Value; limits: Limits };
}
