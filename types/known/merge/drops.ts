import type { drop } from '../../../src/merge/drop.js';
import type { IsWideKey } from '../../base/keys.js';
import type { Bare } from '../../base/kinds.js';

/** Among the inputs of a merge, it keeps a {@link drop} at any depth from widening to `symbol`. You need not write it. */
export type LayerWithDrops = { [key: string]: typeof drop | LayerWithDrops };

/** The keys at which a layer may hold `drop`. The first test settles the usual case. */
// The brackets hold a member whose import did not resolve, which would make the whole answer `any`.
export type DroppingKeys<Layer> = [typeof drop] extends [Layer[keyof Layer]]
  ? keyof { [Key in keyof Layer as IfDrop<Layer[Key], Key>]: 0 }
  : never;

/** `any` and `symbol` are not taken for a `drop`. */
type IfDrop<Value, Then> = [symbol] extends [Value]
  ? never
  : typeof drop extends Value
    ? Then
    : never;

/** Those of them that are sure to go. */
export type DroppedKeys<Layer, Flags> = 'no-right' extends Flags
  ? never
  : keyof {
      [
        Key in keyof Layer as Bare extends Pick<Layer, Key>
          ? never
          : [Layer[Key]] extends [typeof drop]
            ? Key
            : never
      ]: 0;
    };

/** One side of a merge, with no `drop` in it: without the keys that are `Gone`, and with the other `Keys` optional. */
export type AfterDrops<Side, Keys, Gone> = [keyof SlotsAmong<Side, Keys>] extends [never]
  ? Side
  : {
      [Key in keyof SlotsAfterDrops<Side, Keys, Gone>]: Exclude<
        Side[Key & keyof Side],
        typeof drop
      >;
    };

type SlotsAmong<Side, Keys> = { [Key in keyof Side as Extract<Key, Keys>]: 0 };

// In an intersection, a member is optional only if it is so in both parts.
type SlotsAfterDrops<Side, Keys, Gone> = { [Key in keyof Side as Exclude<Key, Gone>]?: 0 } & {
  [Key in keyof Side as Key extends Keys ? (IsWideKey<Key> extends true ? Key : never) : Key]: 0;
};
