import type { OtherPath, SetUse } from '../../types/api/path-parameter.js';
import type { UpdaterParameter } from '../../types/api/updater.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { ValueAt, ValueParameter } from '../../types/api/value-parameter.js';
import type { ChangeResult } from '../../types/api/write-result.js';
import type { OnceKnown } from '../../types/checker/generic.js';
import type { CreatesMissing, GivenOptions, OptionsList } from '../../types/known/write/options.js';
import { copying } from './copying.js';
import { ifMissingOf } from './if-missing.js';
import { updating } from './operations.js';
import { walk } from './walk.js';

/**
 * Gives a copy of the data with each value at a path replaced by what `updater` returns. If that
 * is of another type, the result is retyped there. For an absent key `updater` sees `undefined`,
 * unless the last argument is `{ ifMissing: 'skip' }` or `'throw'`.
 *
 * @example
 * ```ts
 * update({ prices: [5, 8] }, ['prices', each], (price) => price * 2); // => { prices: [10, 16] }
 * ```
 */
export function update<
  Data,
  const Path extends string | readonly unknown[],
  Next = ValueParameter<Data, Path, OnceKnown<Path>> | ValueAt<Data, Path>,
  Options extends GivenOptions = undefined,
  Called = unknown,
>(
  data: Data,
  path:
    | PathArgument<Data, Path, SetUse<Options, '', Called>>
    | OtherPath<Data, Path, SetUse<Options, '', Called>, Called>,
  updater: UpdaterParameter<Data, Path, Next, Options, Called>,
  ...options: OptionsList<Options>
): ChangeResult<Data, Path, Next, CreatesMissing<Options, Called>, Called> {
  const ifMissing = ifMissingOf(options);
  return walk(data, path, updating(updater, ifMissing), copying) as never;
}
