import { unflattened } from './unflattened.js';

/** Undoes {@link flatten}. `how` settles a key that is given twice. */
export function unflatten(flat: unknown, how?: unknown): unknown {
  return unflattened(flat, how);
}
