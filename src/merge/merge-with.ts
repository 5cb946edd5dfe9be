import type { CheckedHow } from '../../types/api/checked-rules.js';
import type { MergeWithResult } from '../../types/api/merge.js';
import type { HowFor } from '../../types/api/rules.js';
import type { ShapeForRules } from '../../types/generic/known-shape.js';
import type { Input } from '../../types/known/merge/inputs.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { fold } from './fold.js';
import { treeOf } from './rules.js';

/**
 * Merges as {@link merge} does, but `how` settles the conflicts. It is a resolver, called at every
 * conflict, or a tree of rules shaped like the data, where a resolver gets its place's whole values.
 *
 * @param left - The first input. It is not changed.
 * @param right - The second input, which wins where no rule says otherwise.
 * @param how - A resolver, `(left, right, path) => value`, or a tree of rules.
 *
 * @example
 * ```ts
 * mergeWith({ tags: ['a'], hits: 1 }, { tags: ['b'], hits: 2 }, { tags: concat, hits: (a, b) => a + b });
 * // => { tags: ['a', 'b'], hits: 3 }
 * ```
 */
export function mergeWith<
  Left extends Input,
  Right extends Input,
  How extends HowFor<ShapeForRules<Left, Called>, ShapeForRules<Right, Called>>,
  Called = true,
>(
  left: Left,
  right: Right,
  how: CheckedHow<How, ShapeForRules<Left, Called>, ShapeForRules<Right, Called>>,
): MergeWithResult<Left, Right, How, Called> {
  const tree = treeOf(how) ?? wrongArgument('how', 'a function or rules', how);
  return fold([left, right], tree) as never;
}
