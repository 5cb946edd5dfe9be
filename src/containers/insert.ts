import { lengthOf } from './glance.js';
import { pushAll, splice } from './splice.js';
import { undoOfShift } from './undo.js';
import { isGrowable, isWritable } from './writable.js';
import { removed } from './write.js';

/** Items on their way into a list. It is one change, however many elements have to move for it. */
export interface Insertion {
  /** How many items there are. */
  readonly count: number;
  /** Whether the list itself can take them. */
  isAllowed(): boolean;
  /** Whether the list would stay as it is. */
  isIdle(): boolean;
  /** Mutates the list, or a copy of it. */
  applyTo(list: object): void;
  /** Notes what it takes to put the list back as it is now, and returns the function that does. */
  prepareUndo(): () => void;
}

/** Items for an array, before an index or at its end. */
export function intoArray(
  array: unknown[],
  items: readonly unknown[],
  at: number | 'end',
): Insertion {
  return {
    count: items.length,
    isAllowed: () =>
      isGrowable(array, 'array') &&
      (at === 'end' || isWritable(array, 'array', { key: at, value: items[0] })),
    isIdle: () => !items.length,
    applyTo(list: unknown[]) {
      if (at === 'end') pushAll(list, items);
      else splice(list, at, 0, items);
    },
    prepareUndo() {
      const length = lengthOf(array);
      return () => {
        splice(array, at === 'end' ? length : at, array.length - length, []);
      };
    },
  };
}

/** The elements that are to stay, in the place of all those from `first` to `last`. */
export function sifting(array: unknown[], first: number, last: number, kept: readonly unknown[]): Insertion {
  return {
    count: last - first + 1 - kept.length,
    isAllowed: () => isWritable(array, 'array', { key: first, value: removed }),
    isIdle: () => false,
    applyTo(list: unknown[]) {
      splice(list, first, last - first + 1, kept);
    },
    prepareUndo: () => undoOfShift(array, 'array'),
  };
}

/** Items for a Set, which takes those that it lacks. */
export function intoSet(set: Set<unknown>, items: readonly unknown[]): Insertion {
  return {
    count: items.length,
    isAllowed: () => isGrowable(set, 'set'),
    isIdle: () => items.every((item) => set.has(item)),
    applyTo(list: Set<unknown>) {
      for (const item of items) list.add(item);
    },
    prepareUndo() {
      const fresh = items.filter((item) => !set.has(item));
      return () => {
        for (const item of fresh) set.delete(item);
      };
    },
  };
}
