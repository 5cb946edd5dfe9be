import type { PathFor } from '../../types/api/path.js';
import type { ItemFor } from '../../types/api/value.js';
import type { WriteResult } from '../../types/api/write.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import { copying } from './copying.js';
import { adding } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with items at the start of the array at a path.
 * A missing array is created.
 *
 * @param data - The data to copy. It is not changed.
 * @param path - Where the list is. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 * @param items - What to add, in order.
 *
 * @example
 * ```ts
 * prepend({ tags: ['a'] }, ['tags'], 'b'); // => { tags: ['b', 'a'] }
 * ```
 */
export function prepend<Data, const Path extends AnyPath, Called = unknown>(
  data: Data,
  path: PathFor<Data, Path, 'prepend', Called>,
  ...items: ItemFor<Data, Path, Called>[]
): WriteResult<'set', Data, Path, Called, unknown[]> {
  return walk(data, path, adding('prepend', items), copying) as never;
}
