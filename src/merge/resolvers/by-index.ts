import type { CheckedHow } from '../../../types/api/checked-rules.js';
import type { ElementHow, GivenHow } from '../../../types/api/rules.js';
import type { ByIndex } from '../../../types/known/merge/resolvers.js';
import { aligning } from './aligning.js';
import { withArguments } from './arguments.js';

/**
 * Makes a merge resolver for two arrays: elements at the same index are merged, by `how` if given,
 * and the longer array's tail is kept. For any other pair the right wins.
 *
 * @param how - Optional. A resolver or rules for two elements at the same index.
 *
 * @example
 * ```ts
 * mergeWith({ days: [1, 2, 3] }, { days: [10, 20] }, { days: byIndex(sum) }); // => { days: [11, 22, 3] }
 * ```
 */
export function byIndex<
  How extends ElementHow<Left, Right> | undefined,
  Left = unknown,
  Right = unknown,
>(how?: CheckedHow<How, Left, Right>): ByIndex<GivenHow<How>, Left, Right> {
  return withArguments(aligning(how), { key: undefined, how }) as never;
}
