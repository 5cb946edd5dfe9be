import type { HookedMap } from '../containers/hooks.js';
import type { Insertion } from '../containers/insert.js';
import type { Kind } from '../containers/kind.js';
import type { Change } from '../containers/write.js';
import type { Test } from '../path/selectors.js';
import type { Tally } from '../path/tally.js';
import type { checkKeyOfElements, checkTextAsKey } from '../read/slips.js';
import type { IfMissing } from './if-missing.js';

/** One call of a write function, while it is under way. */
export interface Write {
  readonly data: unknown;
  readonly path: readonly unknown[];
  readonly operation: Operation;
  readonly strategy: Strategy;
  /** The path, with concrete keys as far as the place being visited. */
  readonly keys: unknown[];
  /** Missing parents are created from this segment on: never on the way to a selector. */
  readonly createsFrom: number;
  readonly tally: Tally;
}

/** A container that the walk has reached. */
export interface Parent {
  readonly node: object;
  readonly kind: Kind;
  /** The index of the segment that applies to it. */
  readonly at: number;
}

/** A concrete key, and the child that the data has there. */
export interface Child {
  readonly key: unknown;
  readonly previous: unknown;
}

/** What a write makes of one child. */
export interface Edit extends Child, Change {}

/** What happens at the end of the path. */
export interface Operation {
  /** The copying function that it serves, for messages. */
  readonly name: string;
  readonly ifMissing: IfMissing;
  /** Whether it works on the value at the last key, so that a missing one comes from a factory. */
  readonly needsValue: boolean;
  /** Whether it hands that value to the caller's code. */
  readonly showsValue: boolean;
  /** Whether the index one past the end of an array makes a new element. */
  readonly growsArrays: boolean;
  /** Whether it takes the last key out, and so needs that key, though it may hold `undefined`. */
  readonly removes: boolean;
  /** Whether its outcome in such a container is the same whatever the last key holds. */
  ignoresValue(kind: Kind): boolean;
  /**
   * The value to store instead of `current`, or `removed`. There is no `parent` for the root, nor on
   * the fast path, where the key is an own key of a literal.
   */
  edit(current: unknown, write: Write, parent?: Parent): unknown;
  /** A quicker way to what an array becomes, where the path ends in a predicate on its elements. */
  readonly editPassing?: (write: Write, array: Parent, test: Test) => unknown;
  /** For a write whose misses are silent: these refuse a path that is a slip. */
  readonly checkText?: typeof checkTextAsKey;
  readonly checkMiss?: typeof checkKeyOfElements;
}

/** How changes reach the data: through copies, or in place. */
export interface Strategy {
  /** The child at a segment that is a key. */
  childAt(write: Write, parent: Parent, segment: unknown): Child;
  /** The container that has, or will have, the edits. */
  commit(write: Write, parent: Parent, edits: readonly Edit[]): object;
  /** The list that has, or will have, the items. */
  insert(write: Write, list: Parent, insertion: Insertion): object;
  /** What a default-factory map would hold at a missing key. */
  defaultOf(map: HookedMap, key: unknown): unknown;
  /** The write as it goes on below the child at `key`. */
  below(write: Write, parent: Parent, key: unknown): Write;
  /** Makes the changes that are still only planned, since the caller's code is about to look. */
  catchUp?(): void;
}
