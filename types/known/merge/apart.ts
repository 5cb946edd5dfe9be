import type { IsUntyped } from '../../base/untyped.js';
import type { DroppingKeys } from './drops.js';
import type { HeldAt, NotPlainOf } from './sides.js';
import type { IfSeveral } from './unions.js';

/**
 * Has `true` in it if two layers may hold a value at one place. If they cannot, neither replaces
 * anything of the other's, so they may be merged with each other before the layer below them.
 */
export type MayOverlap<First, Second, Depth extends 0[] = []> = true extends
  IsNotOneObject<First> | IsNotOneObject<Second> | (Depth['length'] extends 4 ? true : never)
  ? true
  : [DroppingKeys<First> | DroppingKeys<Second>] extends [never]
    ? // Both ways, since an index signature covers the other's names.
      OverlapsAt<First, Second, keyof First | keyof Second, [...Depth, 0]>
    : // A `drop` has to meet the layer below.
      true;

type OverlapsAt<First, Second, Key, Depth extends 0[]> = Key extends unknown
  ? [HeldAt<First, Key>] extends [never]
    ? never
    : [HeldAt<Second, Key>] extends [never]
      ? never
      : MayOverlap<HeldAt<First, Key>, HeldAt<Second, Key>, Depth>
  : never;

type IsNotOneObject<Value> =
  IsUntyped<Value> extends true
    ? true
    : [NotPlainOf<Value>] extends [never]
      ? IfSeveral<Value>
      : true;
