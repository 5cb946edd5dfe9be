import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { Updater, UpdateResult } from '../../types/write/update.js';
import type { ValueAt } from '../../types/write/value-at.js';
import { copying } from './copying.js';
import { ifMissingOf } from './if-missing.js';
import { updating } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with each value at a path replaced by what `updater` returns. If that
 * is of another type, the result is retyped there. For an absent key `updater` sees `undefined`.
 *
 * @example
 * ```ts
 * update({ prices: [5, 8] }, ['prices', each], (price) => price * 2); // => { prices: [10, 16] }
 * ```
 */
export function update<
  Data,
  const Path extends string | readonly unknown[],
  Next = ValueAt<Data, Path>,
>(
  data: Data,
  path: ValidPath<Data, Path, 'set'>,
  updater: Updater<Data, Path, Next>,
  options?: { ifMissing?: 'create' | 'skip' | 'throw' },
): UpdateResult<Data, Path, Next> {
  const ifMissing = ifMissingOf(options, arguments.length);
  return walk(data, path, updating(updater, ifMissing), copying) as UpdateResult<Data, Path, Next>;
}
