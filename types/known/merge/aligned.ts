import type { IsUnion } from 'type-fest';
import type { drop } from '../../../src/merge/drop.js';
import type { AnyArray } from '../../base/kinds.js';
import type { Unnamed } from '../../base/unnamed.js';
import type { Circumstance } from './circumstance.js';
import type { MergeAt } from './merge-at.js';
import type { RightIfUnfit } from './resolved.js';
import type { MayDrop } from './rule-at.js';
import type { DefinedKeepingName } from './sides.js';

/** What `byIndex` makes of one conflict. */
export type Aligned<Left, Right, Rules, Deep, Sides extends Circumstance> = Right extends AnyArray
  ? | AlignedArrays<Extract<Left, AnyArray>, Right, Rules, Deep, Extract<Sides, 'many'>>
    | RightIfUnfit<Left, AnyArray, Right>
  : Right;

type AlignedArrays<
  Left extends AnyArray,
  Right extends AnyArray,
  Rules,
  Deep,
  Many extends Circumstance,
> = Left extends unknown
  ? [IsFixed<Left>, IsFixed<Right>, MayDrop<Left[number], Right[number], Rules, Deep>] extends [
      true,
      true,
      never,
    ]
    ? Left extends unknown[]
      ? Zipped<Left, Right, Rules, Deep, Many>
      : Readonly<Zipped<Left, Right, Rules, Deep, Many>>
    : // Spelt out here, since only then is the element's type put off, as a recursive one needs.
      Left extends unknown[]
      ? MergedElement<Left[number], Right[number], Rules, Deep, Many | 'no-left' | 'no-right'>[]
      : readonly MergedElement<
          Left[number],
          Right[number],
          Rules,
          Deep,
          Many | 'no-left' | 'no-right'
        >[]
  : never;

type IsFixed<List extends AnyArray> = number extends List['length']
  ? false
  : IsUnion<List['length']> extends true
    ? false
    : true;

type Zipped<Left, Right, Rules, Deep, Many extends Circumstance> = [Left, Right] extends [
  readonly [infer First, ...infer MoreLeft],
  readonly [infer Second, ...infer MoreRight],
]
  ? [
      MergedElement<First, Second, Rules, Deep, Many>,
      ...Zipped<MoreLeft, MoreRight, Rules, Deep, Many>,
    ]
  : [...Extract<Left, AnyArray>, ...Extract<Right, AnyArray>];

/** An element that is `undefined` is absent, and stays so where the other side has none either. */
type MergedElement<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Circumstance,
  All extends Circumstance = Sides | IfUndefined<Left, 'no-left'> | IfUndefined<Right, 'no-right'>,
> = Unnamed<
  | WithoutDrop<
      MergeAt<DefinedKeepingName<Left>, DefinedKeepingName<Right>, Rules, Deep, All>,
      MayDrop<Left, Right, Rules, Deep>
    >
  | ('no-right' extends All ? IfUndefined<Left, undefined> : never)
  | ('no-left' extends All ? IfUndefined<Right, undefined> : never)
>;

type IfUndefined<Value, Then> = Value extends undefined ? Then : never;

// Only where it can occur: looking for it would unroll a recursive type.
type WithoutDrop<Value, Drops> = [Drops] extends [never] ? Value : Exclude<Value, typeof drop>;
