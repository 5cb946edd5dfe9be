import {
  containerCost,
  copyCost,
  newAllowance,
  spendOnRepeat,
  type Allowance,
} from '../containers/allowance.js';
import { allChildrenOf } from '../containers/cursor.js';
import { kindOf } from '../containers/kind.js';
import { hasOwn } from '../containers/read.js';
import { descend } from '../path/descend.js';
import { placeOf } from '../path/place.js';
import { Draft } from './draft.js';
import { equal } from './equal.js';
import { blame, mapOperations, refuse, type Operation } from './operations.js';

/** How many characters of a string count as one step. */
const charactersPerStep = 10;

const lengthOfText = (value: unknown): number => (typeof value === 'string' ? value.length : 0);

/**
 * A copy shares its value, and so takes no memory here. But it would once the result is written
 * out, or changed, so it is paid for in full.
 */
function payForCopy(allowance: Allowance, copied: unknown, { index, from }: Operation): void {
  try {
    descend<undefined>(copied, (value, descent) => {
      const kind = kindOf(value);
      const characters = lengthOfText(value) + lengthOfText(descent.path.at(-1));
      let steps = (kind ? containerCost : copyCost) + characters / charactersPerStep;
      if (kind === 'array') steps += (value as unknown[]).length;
      if (!spendOnRepeat(allowance, steps)) {
        refuse(index, 'too-large', `The patch copies too much, last from ${placeOf(from)}.`, from);
      }
      if (!kind) return;
      const children = allChildrenOf(value, kind);
      for (let child; (child = children.next()) !== undefined;) descent.into(children.key, child);
    });
  } catch (error) {
    blame(index, error);
  }
}

function move(draft: Draft, { index, from, path }: Operation): void {
  if (!from.every((key, at) => at < path.length && key === path[at])) {
    draft.add(path, draft.remove(from));
  } else if (from.length === path.length) draft.check(from);
  else refuse(index, 'malformed', `Cannot move ${placeOf(from)} into itself.`, path);
}

/** What each operation does to the data. `allowance` is what all the copies of a patch may take. */
function apply(draft: Draft, operation: Operation, allowance: Allowance): void {
  const { index, path, given, isPointer } = operation;
  switch (operation.op) {
    case 'add':
      draft.add(path, given.value);
      return;
    case 'remove':
      // immer names a member of a Set by its position, and gives the member as the value.
      if (!isPointer && hasOwn(given, 'value') && draft.kindAbove(path) === 'set') {
        draft.remove([...path.slice(0, -1), given.value]);
      } else draft.remove(path);
      return;
    case 'replace':
      // Before version 10, immer shortened an array by its length.
      if (!isPointer && path.at(-1) === 'length' && draft.kindAbove(path) === 'array') {
        draft.shorten(path.slice(0, -1), given.value);
      } else draft.replace(path, given.value);
      return;
    case 'move':
      move(draft, operation);
      return;
    case 'copy': {
      const value = draft.read(operation.from, 'share');
      payForCopy(allowance, value, operation);
      draft.add(path, value);
      return;
    }
    case 'test':
      if (equal(draft.read(path, 'look'), given.value)) return;
      refuse(index, 'test-failed', `The value at ${placeOf(path)} is not the one expected.`, path);
  }
}

export function applyOperations(data: unknown, patch: unknown): unknown {
  const draft = new Draft(data);
  const allowance = newAllowance();
  mapOperations(patch, (operation) => {
    draft.index = operation.index;
    apply(draft, operation, allowance);
  });
  return draft.finish();
}
