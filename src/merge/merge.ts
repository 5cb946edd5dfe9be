import type { Expected, Input, MergeOf } from '../../types/merge/merge-all.js';
import { fold } from './fold.js';
import { overlay } from './overlay.js';

/**
 * Merges plain objects and Maps deeply into a new root. Anywhere else the later value wins, arrays
 * included, unless it is `undefined`.
 *
 * @example
 * ```ts
 * merge({ db: { host: 'a', port: 1 } }, { db: { port: 2 } }); // => { db: { host: 'a', port: 2 } }
 * ```
 */
export function merge<Left extends Input, Right extends Input, More extends Input[]>(
  left: Left,
  right: Right,
  ...more: More
): MergeOf<Left, Right, More> | Expected<Right> {
  const fast = more.length ? undefined : overlay(left, right);
  return (fast ?? fold([left, right, ...more], undefined)) as MergeOf<Left, Right, More>;
}
