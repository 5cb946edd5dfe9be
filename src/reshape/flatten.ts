import type { Flattened } from '../../types/known/reshape/flattened.js';
import { flattened } from './flattened.js';

/**
 * Gives a record from the text of each path to the leaf there. It enters only plain objects and
 * arrays, and an empty one is a leaf, so that {@link unflatten} can undo it.
 *
 * @param data - The data to list the leaves of.
 *
 * @example
 * ```ts
 * flatten({ db: { host: 'a' }, ports: [80] }); // => { 'db.host': 'a', 'ports[0]': 80 }
 * ```
 */
export function flatten<Data>(data: Data): Flattened<Data> {
  return flattened(data) as never;
}
