import type { OtherPath, SetUse } from '../../types/api/path-parameter.js';
import type { UpdaterParameter } from '../../types/api/updater.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { ValueParameter } from '../../types/api/value-parameter.js';
import type { GivenOptions, OptionsList } from '../../types/known/write/options.js';
import { updateDirectly } from './direct.js';
import { ifMissingOf } from './if-missing.js';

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
export function updateInPlace<
  Data,
  const Path extends string | readonly unknown[],
  Options extends GivenOptions = undefined,
  Called = unknown,
>(
  data: Data,
  path:
    | PathArgument<Data, Path, SetUse<Options, 'InPlace', Called>>
    | OtherPath<Data, Path, SetUse<Options, 'InPlace', Called>, Called>,
  updater: UpdaterParameter<Data, Path, ValueParameter<Data, Path, Called>, Options, Called>,
  ...options: OptionsList<Options>
): Data {
  const ifMissing = ifMissingOf(options);
  return updateDirectly(data, path, updater, ifMissing) as Data;
}
