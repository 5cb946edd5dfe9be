// What a merge passes for while its inputs are generic: what a spread of them would be.

import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { WhileGeneric } from '../checker/phase.js';
import type { MergedPair } from '../known/merge/inputs.js';
import type { ShapeForRules } from './known-shape.js';

/** An input, with optional keys if it may be passed over. */
type AsSpread<Input> =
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

/** What two inputs merge to while they are generic. */
export type GenericPair<Left, Right, How> =
  KeepsShape<Left, How> extends true
    ? AsSpread<Left> & AsSpread<Right>
    : MergedPair<ShapeForRules<Left, How>, ShapeForRules<Right, How>, How>;

/** Whether resolvers leave a generic input fit for its constraint, and so may be taken to keep it. */
export type KeepsShape<Input, How> = [How] extends [undefined]
  ? true
  : [[ShapeForRules<Input, How>]] extends [[infer Shape]]
    ? IsAssignable<WhileGeneric<MergedPair<Shape, Shape, How>, Shape>, Shape, How>
    : never;

/**
 * Whether an input has a type such as `Settings[Key]`. A generic `Merge` is an indexed access too,
 * and the compiler compares two of those only part by part, so it needs help to pass for that input.
 */
export type IsAtGenericKey<Input, Called> =
  IsGeneric<Input, Called> extends false
    ? false
    : IsAssignable<WhileGeneric<Input, Input>, Input, Called> extends true
      ? false
      : true;
