import type { CheckedRepeatedHow } from '../../types/api/checked-rules.js';
import type { MergeAll } from '../../types/api/merge.js';
import type { GivenHow, HowFor } from '../../types/api/rules.js';
import type { ShapeForRules } from '../../types/generic/known-shape.js';
import type { Input, ItemOf } from '../../types/known/merge/inputs.js';
import { fold } from './fold.js';
import { listOf } from './list-of.js';
import { treeOf } from './rules.js';

/**
 * Merges a whole list, as repeated {@link mergeWith} would, in time linear in its size. An empty
 * list gives `{}`, so the result's keys are optional unless the list is known to have an item.
 *
 * @param list - The objects or Maps to merge, the weakest first. Any iterable will do.
 * @param how - Optional. A resolver for every conflict, or a tree of rules, as for {@link mergeWith}.
 *
 * @example
 * ```ts
 * mergeAll([{ a: 1 }, { a: 2, b: 1 }, { a: 3 }], sum); // => { a: 6, b: 1 }
 * ```
 */
export function mergeAll<
  // The `[]` makes an array literal a tuple, so that each item keeps its own type.
  List extends Iterable<Input> | [],
  How extends
    HowFor<ShapeForRules<ItemOf<List>, Called>, ShapeForRules<ItemOf<List>, Called>> | undefined,
  Called = true,
>(
  list: List,
  how?: CheckedRepeatedHow<How, ShapeForRules<ItemOf<List>, Called>>,
): MergeAll<List, GivenHow<How>> {
  return fold(listOf('list', list), treeOf(how)) as MergeAll<List, GivenHow<How>>;
}
