import type { GivenOptions, WriteOptions } from '../../types/api/options.js';
import type { PathFor } from '../../types/api/path.js';
import type { ValueFor } from '../../types/api/value.js';
import type { WriteResult } from '../../types/api/write.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import type { Optional } from '../../types/checker/inference.js';
import { copying } from './copying.js';
import { ifMissingOf } from './if-missing.js';
import { setting } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with a value at a path, which must fit the type there. Only the path is
 * copied, and if nothing changes the data itself comes back. Missing parents are created.
 *
 * @param data - The data to copy. It is not changed.
 * @param path - Where to write. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 * @param value - What to put there.
 * @param options - Optional. With `{ ifMissing: 'skip' }` or `'throw'`, a missing parent is not created. `'force'` makes the place exist.
 *
 * @example
 * ```ts
 * set({ user: { name: 'Ada' } }, ['user', 'name'], 'Bo'); // => { user: { name: 'Bo' } }
 * ```
 */
export function set<
  Data,
  const Path extends AnyPath,
  Value,
  Options extends Optional<WriteOptions> = never,
  Called = unknown,
>(
  data: Data,
  path: PathFor<Data, Path, 'set', Called, Options>,
  value: ValueFor<Data, Path, Called, Value>,
  ...options: [options: Optional<GivenOptions<Options>>]
): WriteResult<'set', Data, Path, Called, Value, Options> {
  const ifMissing = ifMissingOf(options);
  return walk(data, path, setting(value, ifMissing), copying) as never;
}
