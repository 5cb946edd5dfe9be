import type { InputsFor, MergeResult, SpeltOutInputs } from '../../types/api/merge.js';
import type { ExpectedAs, Inferred } from '../../types/checker/inference.js';
import type { Input } from '../../types/known/merge/inputs.js';
import { fold } from './fold.js';
import { overlay } from './overlay.js';

/**
 * Merges plain objects and Maps deeply into a new root. Anywhere else the later value wins, arrays
 * included, unless it is `undefined`. To patch settings and keep their type, use `override`.
 *
 * @param inputs - Two or more objects or Maps, the weakest first. None is changed.
 *
 * @example
 * ```ts
 * merge({ db: { host: 'a', port: 1 } }, { db: { port: 2 } }); // => { db: { host: 'a', port: 2 } }
 * ```
 */
export function merge<
  // A caller may spell out these three. Otherwise `Right` is just the type that the caller expects.
  Left extends Input,
  Right extends Input,
  More extends Input[],
  Inputs extends Input[] = SpeltOutInputs<Left, Right, More>,
  Called extends true = true,
>(
  ...inputs: InputsFor<Inputs, Right, Called> | Inferred<Inputs>
): MergeResult<Inputs, NoInfer<Called>> | ExpectedAs<Right, NoInfer<Called>> {
  const fast = inputs.length === 2 ? overlay(inputs[0], inputs[1]) : undefined;
  return fast ?? fold(inputs, undefined);
}
