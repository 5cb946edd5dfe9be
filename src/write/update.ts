import type { GivenOptions, WriteOptions } from '../../types/api/options.js';
import type { PathFor } from '../../types/api/path.js';
import type { UpdaterFor } from '../../types/api/updater.js';
import type { ValueAt, ValueFor } from '../../types/api/value.js';
import type { WriteResult } from '../../types/api/write.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import type { OnceKnown } from '../../types/checker/generic.js';
import type { Optional } from '../../types/checker/inference.js';
import { copying } from './copying.js';
import { ifMissingOf } from './if-missing.js';
import { updating } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with each value at a path replaced by what `updater` returns. If that
 * is of another type, the result is retyped there. For an absent key `updater` sees `undefined`.
 *
 * @param data - The data to copy. It is not changed.
 * @param path - What to change. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 * @param updater - Takes a value and the keys that lead to it, and returns the new value.
 * @param options - Optional. With `{ ifMissing: 'skip' }` or `'throw'`, `updater` sees no missing value. `'force'` makes the place exist.
 *
 * @example
 * ```ts
 * update({ prices: [5, 8] }, ['prices', each], (price) => price * 2); // => { prices: [10, 16] }
 * ```
 */
export function update<
  Data,
  const Path extends AnyPath,
  Next = ValueFor<Data, Path, OnceKnown<Path>> | ValueAt<Data, Path>,
  Options extends Optional<WriteOptions> = never,
  Called = unknown,
>(
  data: Data,
  path: PathFor<Data, Path, 'set', Called, Options>,
  updater: UpdaterFor<Data, Path, Called, Next, Options>,
  ...options: [options: Optional<GivenOptions<Options>>]
): WriteResult<'update', Data, Path, Called, Next, Options> {
  const ifMissing = ifMissingOf(options);
  return walk(data, path, updating(updater, ifMissing), copying) as never;
}
