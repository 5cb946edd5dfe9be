import { copyOf } from '../containers/copy.js';
import { kindOf, type Members } from '../containers/kind.js';
import { isPlain } from '../containers/plain.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { drop } from './drop.js';
import { newDraft } from './place.js';
import { mergeAt } from './walk.js';

/** Merges inputs from first to last into a new root. A missing or `false` input is passed over. */
export function fold(inputs: readonly unknown[], tree: Members | undefined): unknown {
  const draft = newDraft();
  let result: unknown;
  inputs.forEach((right, index) => {
    if (right === undefined || right === null || right === false) return;
    // Below the root an instance is a value like any other. Here it would silently lose a side.
    if ((kindOf(right) ?? 'object') === 'object' && !isPlain(right)) {
      wrongArgument(`Input ${index + 1}`, 'a Map, array, Set or object of no class', right);
    }
    result =
      result === undefined || result === null
        ? right
        : mergeAt({ left: result, right, parent: undefined, depth: 0, draft }, tree, undefined);
    if (result === drop) result = undefined;
  });
  const kind = result !== draft.made && kindOf(result);
  return kind ? copyOf(result as object, kind) : (result ?? {});
}
