import type { ChangeAt, CheckedDiffRules } from '../../types/api/diff.js';
import type { PathFor } from '../../types/api/path.js';
import type { HowFor } from '../../types/api/rules.js';
import type { PathUse } from '../../types/api/slots.js';
import type { AnyPath } from '../../types/base/parse-path.js';
import type { ShapeForRules } from '../../types/generic/known-shape.js';
import { segmentsOf } from '../path/segments-of.js';
import { Differences } from './differences.js';
import { rootScope } from './rules.js';

/**
 * Lists the matches of a path that differ between two values, with what each was and is. A selector
 * pairs the elements of arrays as {@link diff} does, and a side that lacks the match has `undefined`.
 *
 * @param before - The data as it was.
 * @param after - The data as it is now.
 * @param path - What to compare. Text such as `'items[*].price'`, or an array of segments.
 * @param rules - Optional. {@link matchBy} or {@link byIndex} for an array, in a tree shaped like the data.
 *
 * @example
 * ```ts
 * changesAt({ items: [{ price: 5 }] }, { items: [{ price: 6 }] }, 'items[*].price');
 * // => [{ path: ['items', 0, 'price'], before: 5, after: 6 }]
 * ```
 */
export function changesAt<
  Data,
  const Path extends AnyPath,
  Rules extends HowFor<ShapeForRules<Data, Called>, ShapeForRules<Data, Called>> | undefined =
    HowFor<Data, Data>,
  Use extends PathUse = 'read',
  Called = unknown,
>(
  before: Data,
  after: Data,
  path: PathFor<Data, Path, Use, Called>,
  rules?: CheckedDiffRules<Rules, ShapeForRules<Data, Called>>,
): ChangeAt<Data, Path>[] {
  const differences = new Differences(segmentsOf(path));
  differences.follow(before, after, 0, rootScope(rules));
  return differences.found as never;
}
