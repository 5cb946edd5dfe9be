import type { OtherPath, SetUse } from '../../types/api/path-parameter.js';
import type { PathArgument } from '../../types/api/valid-path.js';
import type { ValueParameter } from '../../types/api/value-parameter.js';
import type { GivenOptions, OptionsList } from '../../types/known/write/options.js';
import { setDirectly } from './direct.js';
import { ifMissingOf } from './if-missing.js';

/**
 * As {@link set}, but changes the data itself and returns it. If it fails at any match, nothing is
 * changed.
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
  const Path extends string | readonly unknown[],
  Options extends GivenOptions = undefined,
  Called = unknown,
>(
  data: Data,
  path:
    | PathArgument<Data, Path, SetUse<Options, 'InPlace', Called>>
    | OtherPath<Data, Path, SetUse<Options, 'InPlace', Called>, Called>,
  value: ValueParameter<Data, Path, Called>,
  ...options: OptionsList<Options>
): Data {
  return setDirectly(data, path, value, ifMissingOf(options)) as Data;
}
