import type { GivenOptions, WriteOptions } from '../../types/api/options.js';
import type { PathFor } from '../../types/api/path.js';
import type { ValueFor } from '../../types/api/value.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import type { Optional } from '../../types/checker/inference.js';
import { setDirectly } from './direct.js';
import { ifMissingOf } from './if-missing.js';

/**
 * As {@link set}, but changes the data itself and returns it. If it fails at any match, nothing is
 * changed.
 *
 * @param data - The data to change.
 * @param path - Where to write. Text such as `'items[0].price'`, or an array of segments. Mark one that comes at run time with {@link unchecked}.
 * @param value - What to put there.
 * @param options - Optional. With `{ ifMissing: 'skip' }` or `'throw'`, a missing parent is not created. `'force'` makes the place exist.
 *
 * @example
 * ```ts
 * const todos = [{ done: false }, { done: false }];
 * setInPlace(todos, [each, 'done'], true);
 * todos; // => [{ done: true }, { done: true }]
 * ```
 */
export function setInPlace<
  Data,
  const Path extends AnyPath,
  Options extends Optional<WriteOptions> = never,
  Called = unknown,
>(
  data: Data,
  path: PathFor<Data, Path, 'setInPlace', Called, Options>,
  value: ValueFor<Data, Path, Called>,
  ...options: [options: Optional<GivenOptions<Options>>]
): Data {
  return setDirectly(data, path, value, ifMissingOf(options)) as Data;
}
