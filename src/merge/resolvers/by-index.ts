import { aligning } from './aligning.js';

/**
 * Makes a merge resolver for two arrays: elements at the same index are merged, by `how` if given,
 * and the longer array's tail is kept. For any other pair the right wins.
 */
export function byIndex(how?: unknown): unknown {
  return aligning(how);
}
