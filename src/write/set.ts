import type { Inferred } from '../../types/checker/inference.js';
import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { SetResult } from '../../types/write/set.js';
import type { ValueAt } from '../../types/write/value-at.js';
import { copying } from './copying.js';
import { ifMissingOf } from './if-missing.js';
import { setting } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with a value at a path, which must fit the type there. Only the path is
 * copied, missing parents are created, and if nothing changes the data itself comes back.
 *
 * @example
 * ```ts
 * set({ user: { name: 'Ada' } }, ['user', 'name'], 'Bo'); // => { user: { name: 'Bo' } }
 * ```
 */
export function set<Data, const Path extends string | readonly unknown[], Value>(
  data: Data,
  path: ValidPath<Data, Path, 'set'>,
  value: ValueAt<Data, Path> | Inferred<Value>,
  options?: { ifMissing?: 'create' | 'skip' | 'throw' },
): SetResult<Data, Path, Value> {
  const ifMissing = ifMissingOf(options, arguments.length);
  return walk(data, path, setting(value, ifMissing), copying) as SetResult<Data, Path, Value>;
}
