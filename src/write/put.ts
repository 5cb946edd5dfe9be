import type { ValidPath } from '../../types/signatures/valid-path.js';
import type { Put } from '../../types/write/put.js';
import { copying } from './copying.js';
import { setting } from './operations.js';
import { walk } from './walk.js';

/**
 * As {@link set}, but takes new keys and any value, and gives the reshaped type.
 *
 * @example
 * ```ts
 * put({}, ['ui', 'theme'], 'dark'); // type: { ui: { theme: string; }; }
 * ```
 */
export function put<Data, const Path extends string | readonly unknown[], Value>(
  data: Data,
  path: ValidPath<Data, Path, 'put'>,
  value: Value,
): Put<Data, Path, Value> {
  return walk(data, path, setting(value), copying) as Put<Data, Path, Value>;
}
