import type { OtherPath, SetUse } from '../../types/api/path-parameter.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { ValueParameter } from '../../types/api/value-parameter.js';
import type { StoreResult } from '../../types/api/write-result.js';
import type { Inferred } from '../../types/checker/inference.js';
import type { CreatesMissing, GivenOptions, OptionsList } from '../../types/known/write/options.js';
import { copying } from './copying.js';
import { ifMissingOf } from './if-missing.js';
import { setting } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with a value at a path, which must fit the type there. Only the path is
 * copied, and if nothing changes the data itself comes back. Missing parents are created, unless
 * the last argument is `{ ifMissing: 'skip' }` or `'throw'`.
 *
 * @example
 * ```ts
 * set({ user: { name: 'Ada' } }, ['user', 'name'], 'Bo'); // => { user: { name: 'Bo' } }
 * ```
 */
export function set<
  Data,
  const Path extends string | readonly unknown[],
  Value,
  Options extends GivenOptions = undefined,
  Called = unknown,
>(
  data: Data,
  path:
    | PathArgument<Data, Path, SetUse<Options, '', Called>>
    | OtherPath<Data, Path, SetUse<Options, '', Called>, Called>,
  value: ValueParameter<Data, Path, Called> | Inferred<Value>,
  ...options: OptionsList<Options>
): StoreResult<Data, Path, Value, CreatesMissing<Options, Called>, Called> {
  const ifMissing = ifMissingOf(options);
  return walk(data, path, setting(value, ifMissing), copying) as never;
}
