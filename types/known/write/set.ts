import type { SegmentsOf } from '../../base/parse-path.js';
import type { AfterFittingWrite, OrDataIfGeneric } from './result.js';

/**
 * The type that {@link set}, {@link append} and {@link prepend} give. A wrapper that returns their
 * result has this type.
 */
export type SetResult<Data, Path, Value> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Data, Path] extends [unknown, unknown]
    ? OrDataIfGeneric<Data, Path, AfterFittingWrite<Data, SegmentsOf<Path>, Value, true>>
    : never;
