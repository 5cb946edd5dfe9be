import { flattened } from './flattened.js';

/** Gives a record from the text of each path to the leaf there. */
export function flatten(data: unknown): unknown {
  return flattened(data);
}
