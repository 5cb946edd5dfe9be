import type { PathFor } from '../../types/api/path.js';
import type { WriteResult } from '../../types/api/write.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import { copying } from './copying.js';
import { setting } from './operations.js';
import { walk } from './walk.js';

/**
 * As {@link set}, but takes new keys and any value, and gives the reshaped type.
 *
 * @param data - The data to copy. It is not changed.
 * @param path - Where to write. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 * @param value - What to put there, of any type.
 *
 * @example
 * ```ts
 * put({}, ['ui', 'theme'], 'dark'); // type: { ui: { theme: string; }; }
 * ```
 */
export function put<Data, const Path extends AnyPath, Value, Called = unknown>(
  data: Data,
  path: PathFor<Data, Path, 'put', Called>,
  value: Value,
): WriteResult<'put', Data, Path, Called, Value> {
  return walk(data, path, { ...setting(value), name: 'put' }, copying) as never;
}
