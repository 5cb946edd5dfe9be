import type { AnyMap } from '../containers/kinds.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { NotPlain } from './sides.js';

/**
 * A layer that {@link override} takes for `Data`: deeply optional, but whole where a part is
 * replaced whole, or where the base may lack it.
 *
 * @example
 * ```ts
 * type Settings = { db: { host: string; port: number } };
 * const layer: Overrides<Settings> = { db: { port: 6543 } };
 * ```
 */
export type Overrides<Data> =
  IsUntyped<Data> extends true
    ? Data
    : Data extends NotPlain | AnyMap
      ? Data
      : {
          [Key in keyof Data]?:
            ([Data[Key]] extends [object] ? Overrides<Data[Key]> : Data[Key]) | undefined;
        };
