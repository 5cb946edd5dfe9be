import { copyOf } from '../containers/copy.js';
import { kindOf, type Members } from '../containers/kind.js';
import { isPlain } from '../containers/plain.js';
import { drop } from './drop.js';
import { refuseInput } from './refuse.js';
import { Walk } from './walk.js';

/** Merges inputs from first to last into a new root. A falsy input is passed over. */
export function fold(inputs: readonly unknown[], tree: Members | undefined): unknown {
  const walk = new Walk(inputs.length, []);
  let result: unknown;
  for (let index = 0; index < inputs.length; index++) {
    const right = inputs[index];
    if (!right) continue;
    // Below the root an instance is a value like any other. Here it would silently lose a side.
    if (!isPlain(right) && (kindOf(right) ?? 'object') === 'object') refuseInput(index, right);
    if (result !== undefined && result !== null) result = walk.mergeHere(result, right, tree);
    else result = index ? walk.takeWhole(right) : right;
    if (result === drop) result = undefined;
  }
  const kind = !walk.owns(result) && kindOf(result);
  return kind ? copyOf(result as object, kind) : (result ?? {});
}
