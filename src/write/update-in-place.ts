import type { GivenOptions, WriteOptions } from '../../types/api/options.js';
import type { PathFor } from '../../types/api/path.js';
import type { UpdaterFor } from '../../types/api/updater.js';
import type { ValueFor } from '../../types/api/value.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import type { Optional } from '../../types/checker/inference.js';
import { updateDirectly } from './direct.js';
import { ifMissingOf } from './if-missing.js';

/**
 * As {@link update}, but changes the data itself and returns it, so the type must stay. Nothing is
 * changed until `updater` has run for every match.
 *
 * @param data - The data to change.
 * @param path - What to change. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 * @param updater - Takes a value and the keys that lead to it, and returns the new value.
 * @param options - Optional. With `{ ifMissing: 'skip' }` or `'throw'`, `updater` sees no missing value. `'force'` makes the place exist.
 *
 * @example
 * ```ts
 * const stock = { apples: 3 };
 * updateInPlace(stock, ['apples'], (count) => count - 1);
 * stock.apples; // => 2
 * ```
 */
export function updateInPlace<
  Data,
  const Path extends AnyPath,
  Options extends Optional<WriteOptions> = never,
  Called = unknown,
>(
  data: Data,
  path: PathFor<Data, Path, 'setInPlace', Called, Options>,
  updater: UpdaterFor<Data, Path, Called, ValueFor<Data, Path, Called>, Options>,
  ...options: [options: Optional<GivenOptions<Options>>]
): Data {
  const ifMissing = ifMissingOf(options);
  return updateDirectly(data, path, updater, ifMissing) as Data;
}
