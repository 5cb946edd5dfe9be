// What a merge passes for while its inputs are generic: what a spread of them would be.

import type { Bare } from '../../base/kinds.js';
import type { OwnedKeys } from './sides.js';

/** An input, with optional keys if it may be passed over. */
export type AsSpread<Input> =
  // Arrays, so that `Partial<T>` is settled at once. `T` is then judged by its constraint.
  Input[] extends object[] ? Input : IfGiven<Input, Input & object>;

type IfGiven<Member, Given> = Member extends object ? Given : Partial<Given>;

export type AllAsSpread<List> = List extends readonly []
  ? unknown
  : List extends readonly [infer First, ...infer Rest]
    ? AsSpread<First> & AllAsSpread<Rest>
    : List extends readonly [...infer Start, infer Last]
      ? AllAsSpread<Start> & AsSpread<Last>
      : List extends Iterable<infer Item>
        ? Partial<Item>
        : unknown;

/** One member of two objects that are known, where the member's own type is generic. */
export type MemberAsSpread<Left, Right, Key> = Key extends keyof Right
  ? Key extends keyof Left
    ? Key extends OwnedKeys<Right>
      ? Left[Key] & Right[Key]
      : Left[Key] | (Right[Key] & (Bare | null))
    : Right[Key]
  : Left[Key & keyof Left];
