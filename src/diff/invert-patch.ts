import type { Change, Patch } from '../../types/known/diff/patch.js';
import { hasOwn } from '../containers/read.js';
import { mapOperations, refuse, type Operation } from './operations.js';

function inverseOf({ op, index, path, from, isPointer, given }: Operation): Change {
  const { value, oldValue } = given;
  // An `add` of RFC 6902 may overwrite a value, and does not say which.
  if (!isPointer) {
    if (op === 'add') return { op: 'remove', path, oldValue: value };
    if (op === 'move') return { op, from: path, path: from };
    if (hasOwn(given, 'oldValue')) {
      if (op === 'remove') return { op: 'add', path, value: oldValue };
      if (op === 'replace') return { op, path, value: oldValue, oldValue: value };
    }
  }
  refuse(
    index,
    'malformed',
    'Only a change from diff can be undone. Use diff(after, before).',
    path,
  );
}

/**
 * Gives the patch that undoes one from {@link diff}. Any other patch lacks the old values, and is a
 * {@link PatchError}.
 *
 * @param patch - The changes to undo.
 *
 * @example
 * ```ts
 * const after = { n: 2 };
 * applyPatch(after, invertPatch(diff({ n: 1 }, after))); // => { n: 1 }
 * ```
 */
export function invertPatch<Data>(patch: Patch<Data>): Patch<Data>;
/**
 * Gives the changes that undo some of those from {@link diff}.
 *
 * @param patch - The changes to undo.
 */
export function invertPatch(patch: readonly Change[]): Change[];
export function invertPatch(patch: unknown): readonly Change[] {
  const inverses = mapOperations(patch, (operation) => {
    const { through } = operation.given as Pick<Change, 'through'>;
    return through ? { ...inverseOf(operation), through } : inverseOf(operation);
  });
  return inverses.reverse();
}
