import type { SegmentsOf } from '../path/parse-path.js';
import type { Kept, Replaced } from './result.js';
import type { IsWritablePath } from '../signatures/write-slots.js';
import type { ValueAt } from './value-at.js';

/**
 * The type that {@link put} gives: `Data` with a `Value` at the path, and any parents it needed.
 *
 * @example
 * ```ts
 * const settings: Put<{ id: number }, ['ui', 'theme'], string> = { id: 1, ui: { theme: 'dark' } };
 * ```
 */
export type Put<Data, Path extends string | readonly unknown[], Value> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  PutInto<Data, Path, Value> extends infer Result ? Result : never;

type PutInto<Data, Path extends string | readonly unknown[], Value> =
  // The same type in the same place keeps the name of `Data`.
  [IsWritablePath<Data, SegmentsOf<Path>, 'set'>, Value, ValueAt<Data, Path>] extends [
    true,
    ValueAt<Data, Path>,
    Value,
  ]
    ? Kept<Data, SegmentsOf<Path>, Value, true>
    : Replaced<Data, Path, Value>;
