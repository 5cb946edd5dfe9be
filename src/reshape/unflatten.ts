import type { CheckedFlatHow, FlatHow, FlatInput, UnflattenResult } from '../../types/api/flat.js';
import type { GivenHow } from '../../types/api/rules.js';
import { unflattened } from './unflattened.js';

/**
 * Undoes {@link flatten}. It takes a record, or pairs such as a `FormData`, and also reads `a[b]` and
 * `tags[]`. Where any other key is given twice the later value wins, unless `how` says otherwise.
 *
 * @param flat - Values by the text of their paths: a record, or any iterable of pairs.
 * @param how - Optional. A resolver or rules for a key that is given twice, such as {@link collect}.
 * @param options - Optional. With `{ gaps: 'close' }`, indices that skip a number are no error.
 *
 * @example
 * ```ts
 * unflatten({ 'db.host': 'a', 'ports[0]': 80 }); // => { db: { host: 'a' }, ports: [80] }
 * ```
 */
export function unflatten<
  Flat extends FlatInput,
  How extends FlatHow<Flat> | undefined,
  Called = unknown,
>(
  flat: Flat,
  how?: CheckedFlatHow<How, Flat, Called>,
  options?: { gaps?: 'throw' | 'close' | undefined },
): UnflattenResult<Flat, GivenHow<How>, Called> {
  return unflattened(flat, how, options) as never;
}
