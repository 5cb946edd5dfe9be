import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { Updater } from '../../types/write/update.js';

import { ifMissingOf } from './if-missing.js';
import { writeInPlace } from './in-place.js';
import { updating } from './operations.js';

/**
 * As {@link update}, but changes the data itself and returns it, so the type must stay. Nothing is
 * changed until `updater` has run for every match.
 *
 * @example
 * ```ts
 * const stock = { apples: 3 };
 * updateInPlace(stock, ['apples'], (count) => count - 1);
 * stock.apples; // => 2
 * ```
 */
export function updateInPlace<Data, const Path extends string | readonly unknown[]>(
  data: Data,
  path: ValidPath<Data, Path, 'setInPlace'>,
  updater: Updater<Data, Path>,
  options?: { ifMissing?: 'create' | 'skip' | 'throw' },
): Data {
  const ifMissing = ifMissingOf(options, arguments.length);
  return writeInPlace(data, path, updating(updater, ifMissing)) as Data;
}
