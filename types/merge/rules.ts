import type { drop } from '../../src/merge/drop.js';
import type { deep, each } from '../../src/path/selectors.js';
import type { AnyArray, AnyMap } from '../containers.js';
import type { BlurObjects, MapKey, MapValue } from './blur.js';
import type { Conflicts } from './conflicts.js';
import type { Elements, Ready } from './resolvers.js';
import type { PlainOf, Present, Slots, ValueAt } from './sides.js';

/** Any value. Spelt out, so that `drop` and the place's own literals are not widened. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with the next two, `unknown`
type Answer<Value> = typeof drop | Value | {} | null | undefined;

export type Resolver<Left, Right> = (
  left: Left,
  right: Right,
  path: readonly unknown[],
) => Answer<unknown extends Left ? never : Left>;

// The conflicts are worked out only when a parameter is looked at, so never for a ready resolver.
export type DeepResolver<Left, Right> = (
  left: Side<Conflicts<Left, Right>, 0>,
  right: Side<Conflicts<Left, Right>, 1>,
  path: readonly unknown[],
) => Answer<never>;

type Side<Pairs, Index extends 0 | 1> = Pairs extends AnyArray ? Pairs[Index] : never;

/** A place that one side lacks is typed by the other, so that one set of rules serves many calls. */
export type Either<Value, Other> = [Present<Value>] extends [never]
  ? Present<Other>
  : Present<Value>;

export type ElementOf<Value> = unknown extends Value
  ? Value
  : Value extends AnyArray
    ? Value[number]
    : never;

/** The child of an object or Map at a key. */
export type ChildAt<Value, Key> = unknown extends Value
  ? Value
  : ValueAt<PlainOf<Value>, Key> | MapValue<Value>;

export type AnyChild<Value> = unknown extends Value
  ? Value
  : (Value extends unknown ? PlainOf<Value>[keyof PlainOf<Value>] : never) | MapValue<Value>;

/** The keys that a rule may name on one side. */
export type RuleSlots<Value> = unknown extends Value
  ? Record<string, unknown>
  : ([PlainOf<Value>] extends [never] ? unknown : Slots<BlurObjects<PlainOf<Value>>>) &
      ([Extract<Value, AnyMap>] extends [never]
        ? unknown
        : Partial<Record<MapKey<Value> & PropertyKey, unknown>>);

/** Any ready resolver. A call of `matchBy` that stands here reads its element types from it. */
type ReadyFor<Left, Right> = Ready & Elements<ElementOf<Left>, ElementOf<Right>>;

type RuleFor<Left, Right> = ReadyFor<Left, Right> | Resolver<Left, Right> | Rules<Left, Right>;

type RuleBetween<Left, Right> = RuleFor<Either<Left, Right>, Either<Right, Left>>;

type NamedRules<Left, Right, Shape = RuleSlots<Left> & RuleSlots<Right>> = {
  [Key in keyof Shape]?: RuleBetween<ChildAt<Left, Key>, ChildAt<Right, Key>>;
};

interface OtherRules<Left, Right> {
  [each]?: RuleBetween<AnyChild<Left>, AnyChild<Right>>;
  [deep]?: DeepResolver<Left, Right>;
}

/** Types the parameters under a misspelt key, so that the key is the only error. */
interface StrayRules {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only in code that fails anyway
  [key: string]: StrayRules | ((left: any, right: any, path: any) => unknown);
}

type Rules<Left, Right> = NamedRules<Left, Right> &
  OtherRules<Left, Right> &
  (string extends keyof (RuleSlots<Left> & RuleSlots<Right>) ? unknown : StrayRules);

/**
 * The constraint on `how`. It is there to offer keys and to type the parameters of inline
 * resolvers. `object` lets every tree through at no cost, and `CheckedHow` then judges it.
 */
export type HowFor<Left, Right> =
  | object
  | ReadyFor<NonNullable<Left>, NonNullable<Right>>
  | DeepResolver<NonNullable<Left>, NonNullable<Right>>
  | Rules<NonNullable<Left>, NonNullable<Right>>;

/** A `how` that was left out is inferred as its constraint, which alone takes any ready resolver. */
export type GivenHow<How> = Ready extends How ? undefined : How;

export type ElementHow<Left, Right> = object | DeepResolver<Left, Right> | Rules<Left, Right>;

export type MatchKey<Left, Right> = unknown extends Left | Right
  ? PropertyKey
  : [PlainOf<Left | Right>] extends [never]
    ? PropertyKey
    : keyof RuleSlots<Left | Right>;
