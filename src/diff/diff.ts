import type { CheckedDiffRules } from '../../types/api/diff.js';
import type { HowFor } from '../../types/api/rules.js';
import type { ShapeForRules } from '../../types/generic/known-shape.js';
import type { Patch } from '../../types/known/diff/patch.js';
import { Changes } from './changes.js';
import { rootScope } from './rules.js';

/**
 * Lists the changes that turn one value into another, for {@link applyPatch} to apply in order.
 * Arrays are aligned by content, so a row that is added or dropped is one change.
 *
 * @param before - The data as it was.
 * @param after - The data as it is now. The patch shares values with both.
 * @param rules - Optional. {@link matchBy} or {@link byIndex} for an array, in a tree shaped like the data.
 *
 * @example
 * ```ts
 * diff({ tags: ['a', 'b', 'c'] }, { tags: ['b', 'c'] });
 * // => [{ op: 'remove', path: ['tags', 0], oldValue: 'a' }]
 * ```
 */
export function diff<
  Data,
  Rules extends HowFor<ShapeForRules<Data, Called>, ShapeForRules<Data, Called>> | undefined =
    HowFor<Data, Data>,
  Called = true,
>(
  before: Data,
  after: Data,
  rules?: CheckedDiffRules<Rules, ShapeForRules<Data, Called>>,
): Patch<Data> {
  const changes = new Changes();
  changes.compare(before, after, rootScope(rules));
  return changes.found as never;
}
