import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { ValueAt } from '../../types/write/value-at.js';
import { assign } from './assign.js';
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
export function setInPlace<Data, const Path extends string | readonly unknown[]>(
  data: Data,
  path: ValidPath<Data, Path, 'setInPlace'>,
  value: ValueAt<Data, Path>,
  options?: { ifMissing?: 'create' | 'skip' | 'throw' },
): Data {
  const ifMissing = ifMissingOf(options, arguments.length);
  return assign(data, path, value, ifMissing) as Data;
}
