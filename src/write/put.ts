import type { OtherPath } from '../../types/api/path-parameter.js';
import type { PutResult } from '../../types/api/put.js';
import type { PathArgument } from '../../types/api/valid-path.js';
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
export function put<Data, const Path extends string | readonly unknown[], Value, Called = unknown>(
  data: Data,
  path: PathArgument<Data, Path, 'put'> | OtherPath<Data, Path, 'put', Called>,
  value: Value,
): PutResult<Data, Path, Value, Called> {
  return walk(data, path, setting(value), copying) as never;
}
