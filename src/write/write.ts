import type { HookedMap } from '../containers/hooks.js';
import type { Kind } from '../containers/kind.js';
import type { Change } from '../containers/write.js';
import type { IfMissing } from './if-missing.js';

/** One call of a write function, while it is under way. */
export interface Write {
  readonly data: unknown;
  readonly path: readonly unknown[];
  readonly operation: Operation;
  /** The path, with concrete keys as far as the place being visited. */
  readonly keys: unknown[];
  /** Missing parents are created from this segment on: never on the way to a selector. */
  createsFrom: number;
  /** What the operation last returned. */
  result: unknown;
  hasMatched: boolean;
}

/** What happens at the end of the path. */
export interface Operation {
  readonly name: 'set' | 'update' | 'remove' | 'append' | 'prepend';
  readonly ifMissing: IfMissing;
  /** The value to store instead of `current`, or `removed`. Only the root has no `parent`. */
  edit(current: unknown, write: Write, strategy: Strategy, parent?: object): unknown;
  /** Mutates a container by the changes that `edit` leads to. */
  apply(node: object, kind: Kind, changes: readonly Change[]): void;
}

/** How changes reach the data: through copies, or in place. */
export interface Strategy {
  /** The container that has, or will have, the changes. `at` is the depth of `node`. */
  commit(write: Write, at: number, node: object, kind: Kind, changes: Change[]): object;
  /** What a default-factory map would hold at a missing key. */
  defaultOf(map: HookedMap, key: unknown): unknown;
  /** The strategy for the child at `key`. */
  below(node: object, kind: Kind, key: unknown): Strategy;
}
