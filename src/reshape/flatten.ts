import type { ArraysChoice, FlattenOptions } from '../../types/api/flat.js';
import type { Flattened } from '../../types/known/reshape/flattened.js';
import { choiceIn } from '../errors/choice-in.js';
import { flattened } from './flattened.js';

/**
 * Gives a record from the text of each path to the leaf there. It enters only plain objects and
 * arrays, and an empty one is a leaf, so that {@link unflatten} can undo it.
 *
 * @param data - The data to list the leaves of.
 * @param options - Optional. With `{ arrays: 'keep' }`, an array is a leaf. The index or key that `map` passes is ignored.
 *
 * @example
 * ```ts
 * flatten({ db: { host: 'a' }, ports: [80] }); // => { 'db.host': 'a', 'ports[0]': 80 }
 * ```
 */
export function flatten<Data, Options extends FlattenOptions | PropertyKey | undefined = undefined>(
  data: Data,
  options?: Options,
): Flattened<Data, ArraysChoice<Options>> {
  const arrays = choiceIn(typeof options === 'object' ? options : undefined, 'arrays', [
    'enter',
    'keep',
  ]);
  return flattened(data, arrays === 'keep') as never;
}
