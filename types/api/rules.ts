/* eslint-disable @typescript-eslint/no-generated-empty-object-type --
   `ResolverAnswer` means any value, and `KeySlots` is empty only until its argument is known. */
import type { drop } from '../../src/merge/drop.js';
import type { deep, each } from '../../src/path/selectors.js';
import type { AnyArray, AnyMap, Bare } from '../base/kinds.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { ExpectedAs } from '../checker/inference.js';
import type { ShapeForRules } from '../generic/known-shape.js';
import type { ShapeOf } from '../generic/shape.js';
import type { ConflictsOf } from '../known/merge/conflicts.js';
import type { Elements, OwnElement, Ready } from '../known/merge/resolvers.js';
import type {
  DeclaredElementOf,
  DefinedKeepingName,
  HeldAt,
  KeySlots,
  PlainOf,
} from '../known/merge/sides.js';
import type { MapKey, MapValue, UnionAsOneObject } from '../known/merge/unions.js';

/** Any value. Spelt out, so that `drop` and the place's own literals are not widened. */
export type ResolverAnswer<Value> = typeof drop | Value | Bare | null | undefined;

export type Resolver<Left, Right> = (
  left: Left,
  right: Right,
  path: readonly unknown[],
) => ResolverAnswer<IsUntyped<Left> extends true ? never : Left>;

// The conflicts are worked out only when a parameter is looked at, so never for a ready resolver.
export type DeepResolver<Left, Right> = (
  left: ConflictsOf<Left, Right, 'left'>,
  right: ConflictsOf<Left, Right, 'right'>,
  path: readonly unknown[],
) => ResolverAnswer<never>;

/** A place that one side lacks is typed by the other, so that one set of rules serves many calls. */
type OwnOrOtherSide<Value, Other> = [DefinedKeepingName<Value>] extends [never]
  ? DefinedKeepingName<Other>
  : DefinedKeepingName<Value>;

/** An array's element, which in generic code goes by its constraint. */
export type ElementOf<Value> =
  IsUntyped<Value> extends true
    ? Value
    : Value extends AnyArray
      ? ShapeOf<Value[number], OnceKnown<Value>>
      : never;

/** The child of an object or Map at a key. */
export type ChildAt<Value, Key> =
  IsUntyped<Value> extends true ? Value : HeldAt<PlainOf<Value>, Key> | MapValue<Value>;

export type AnyChild<Value> =
  IsUntyped<Value> extends true
    ? Value
    : (Value extends unknown ? PlainOf<Value>[keyof PlainOf<Value>] : never) | MapValue<Value>;

/** The keys that a rule may name on one side. */
export type RuleSlots<Value> =
  IsUntyped<Value> extends true
    ? Record<string, unknown>
    : ([PlainOf<Value>] extends [never] ? unknown : KeySlots<UnionAsOneObject<PlainOf<Value>>>) &
        ([Extract<Value, AnyMap>] extends [never]
          ? unknown
          : Partial<Record<MapKey<Value> & PropertyKey, unknown>>);

/**
 * The types of the two sides at one place. They travel as one argument because the compiler also
 * walks a rule tree before it knows them. Taken apart by a conditional that does not distribute,
 * it costs the same at every level; otherwise each level multiplies that work.
 */
export type SidePair = [left: unknown, right: unknown];

/** `[Left, Right]`, held back until both are known, and with it all the places below. */
type SidesOnceKnown<Left, Right> = [Left, Right] extends [infer First, infer Second]
  ? [First, Second]
  : never;

export type SidesOf<Left, Right> = [OwnOrOtherSide<Left, Right>, OwnOrOtherSide<Right, Left>];

type AtKey<Here, Key> =
  SidesForRules<Here> extends [infer Left, infer Right]
    ? SidesOf<ChildAt<Left, Key>, ChildAt<Right, Key>>
    : never;

type AtEach<Here> =
  SidesForRules<Here> extends [infer Left, infer Right]
    ? SidesOf<AnyChild<Left>, AnyChild<Right>>
    : never;

type SlotsAt<Here> =
  SidesForRules<Here> extends [infer Left, infer Right]
    ? RuleSlots<Left> & RuleSlots<Right>
    : never;

/** Any ready resolver. A call of `matchBy` that stands here reads its element types from it. */
export type ReadyFor<Here> = Ready &
  Elements<ElementsAt<Here>[0], ElementsAt<Here>[1]> &
  OwnElementFor<Here>;

/** An `OwnElement`, spelt out so that it is worked out only when looked at. */
type OwnElementFor<Here> = { readonly [Symbol.split]?: [OwnElementAt<Here>] };

type OwnElementAt<Here> = [Here] extends [[infer Left, infer Right]]
  ? IsGeneric<DeclaredElementOf<Left | Right>, OnceKnown<Left | Right>> extends true
    ? DeclaredElementOf<Left | Right>
    : ElementsAt<Here>[0] | ElementsAt<Here>[1]
  : never;

type ElementsAt<Here> = [Here] extends [[infer Left, infer Right]]
  ? ElementSides<ElementOf<Left>, ElementOf<Right>>
  : never;

type ElementSides<Left, Right> = [Left | Right] extends [never] ? SidePair : SidesOf<Left, Right>;

/** Below a member that is a type parameter, rules go by its constraint. */
export type SidesForRules<Here> = Here extends [infer Left, infer Right]
  ? IsGeneric<Left | Right, OnceKnown<Here>> extends true
    ? SidesOf<ShapeForRules<Left, OnceKnown<Here>>, ShapeForRules<Right, OnceKnown<Here>>>
    : Here
  : never;

type RuleFor<Here extends SidePair> =
  ReadyFor<SidesForRules<Here>> | Resolver<Here[0], Here[1]> | Rules<Here>;

type NamedRules<Here, Shape = SlotsAt<Here>> = { [Key in keyof Shape]?: RuleFor<AtKey<Here, Key>> };

type OtherRules<Here extends SidePair> = {
  [each]?: RuleFor<AtEach<Here>>;
  [deep]?: DeepResolver<Here[0], Here[1]>;
};

/** Types the parameters under a misspelt key, so that the key is the only error. */
interface StrayRules {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only in code that fails anyway
  [key: string]: StrayRules | ((left: any, right: any, path: any) => unknown);
}

type Rules<Here extends SidePair> = NamedRules<Here> &
  OtherRules<Here> &
  (string extends keyof SlotsAt<Here> ? unknown : StrayRules);

/** What the editor offers as the `how` of a merge. {@link CheckedHow} then judges it. */
export type HowFor<Left, Right> =
  // Lets every tree through at no cost. The rest offers keys, and types the parameters of inline resolvers.
  | object
  | ReadyFor<[Left, Right]>
  | DeepResolver<NonNullable<Left>, NonNullable<Right>>
  | Rules<SidesOnceKnown<Left, Right>>;

/** A `how` that was left out is inferred as its constraint, which alone takes any ready resolver. */
// Arrays, so that it is settled for generic inputs too.
export type GivenHow<How> = Ready[] extends How[] ? undefined : How;

/** {@link HowFor} for the elements that {@link matchBy} and {@link byIndex} merge. */
export type ElementHow<Left, Right> =
  object | DeepResolver<Left, Right> | Rules<SidesOnceKnown<Left, Right>>;

export type MatchKey<Left, Right> =
  IsUntyped<Left | Right> extends true
    ? PropertyKey
    : [PlainOf<Left | Right>] extends [never]
      ? PropertyKey
      : keyof RuleSlots<Left | Right>;

/** A function that gives an element's key. As a method, it takes any annotation where the elements are unknown. */
export type KeyGetter<Element> = { keyOf(element: Element): unknown }['keyOf'];

/** Always `never`. The place where a call of `matchBy` stands is inferred into it. */
export type ElementFromContext<Element, Called> = ExpectedAs<OwnElement<Element>, Called>;
