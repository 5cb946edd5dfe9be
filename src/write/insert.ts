import type { PathFor } from '../../types/api/path.js';
import type { ValueFor } from '../../types/api/value.js';
import type { WriteResult } from '../../types/api/write.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import { inserted } from './inserted.js';

/**
 * Gives a copy of the data with items put into an array, before an index or the first match of a
 * predicate. A place that is not there is a {@link PathError}.
 *
 * @param data - The data to copy. It is not changed.
 * @param path - The way to the array, and then a predicate or an index up to its length. Mark one that comes at run time with {@link unchecked}.
 * @param items - What to add, in order.
 *
 * @example
 * ```ts
 * insert({ steps: ['mix', 'bake'] }, ['steps', 1], 'rest'); // => { steps: ['mix', 'rest', 'bake'] }
 * ```
 */
export function insert<Data, const Path extends AnyPath, Called = unknown>(
  data: Data,
  path: PathFor<Data, Path, 'insert', Called>,
  ...items: ValueFor<Data, Path, Called>[]
): WriteResult<'insert', Data, Path, Called> {
  return inserted(data, path, items) as never;
}
