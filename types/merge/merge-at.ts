import type { IsEqual, IsUnion } from 'type-fest';
import type { drop } from '../../src/merge/drop.js';
import type { deep, each } from '../../src/path/selectors.js';
import type { AnyMap } from '../containers.js';
import type { Blur, IsLarge, MapKey, MapValue } from './blur.js';
import type { Resolved } from './resolved.js';
import type { Ready } from './resolvers.js';
import type {
  NotPlain,
  OwnedKeys,
  PlainOf,
  Present,
  Slots,
  Spellings,
  SureKeys,
  Unnamed,
  ValueAt,
  Without,
} from './sides.js';

export type AnyResolver = (...parameters: never) => unknown;

/** `how` as a tree of rules: a lone resolver is one for every conflict. */
export type TreeOf<How> = How extends AnyResolver ? { [deep]: How } : How;

/**
 * What else is known of a place: that one side may be absent (never both), or that `many` values
 * of these types meet there, not just two.
 */
export type Mode = 'no-left' | 'no-right' | 'many';

/**
 * Set during a trial merge, which only asks whether the left's type survives. If it does, the
 * result is that very type, and a hover shows its name.
 */
export type Probe = { depth: number; parent: unknown } | undefined;

/** A trial's answer for a container whose type does not survive. */
interface Changed {
  readonly 'digwell.changed': true;
}

/**
 * What two present values become. `Rule` applies to this place, and `Deep` is the nearest `[deep]`
 * resolver above it.
 */
export type MergeAt<
  Left,
  Right,
  Rule,
  Deep,
  Sides extends Mode,
  Trial extends Probe = undefined,
> = [Right] extends [never]
  ? Left
  : [Left] extends [never]
    ? Right
    : Rule extends AnyResolver
      ? // A resolver in the tree gets the two whole values.
        Resolved<Rule, Left, Right, Deep, Sides, Trial> | Alone<Left, Right, Sides>
      : Rule extends { [deep]: infer Own }
        ? Descend<Left, Right, keyof Rule extends typeof deep ? undefined : Rule, Own, Sides, Trial>
        : Descend<Left, Right, Rule, Deep, Sides, Trial>;

/** A side passes through as it is when the other is absent. */
type Alone<Left, Right, Sides> = Sides extends 'no-right'
  ? Left
  : Sides extends 'no-left'
    ? Right
    : never;

type Descend<Left, Right, Rules, Deep, Sides extends Mode, Trial extends Probe> =
  // An unknown right may be anything, and `any` on either side stays `any`.
  unknown extends Right
    ? Left | Right
    : unknown extends Left
      ? OntoUnknown<Left, Right, Rules, Deep, Sides>
      : IsSettled<Left, Right, Rules, Deep> extends true
        ? Left
        : // Pairing members costs their product, and cannot follow any number of them.
          true extends ('many' extends Sides ? true : AreLarge<PlainOf<Left>, PlainOf<Right>>)
          ? Pairs<Blur<Left>, Blur<Right>, Rules, Deep, Sides, Trial>
          : Pairs<Left, Right, Rules, Deep, Sides, Trial>;

type OntoUnknown<Left, Right, Rules, Deep, Sides extends Mode> = 0 extends 1 & Left
  ? Left
  : [Rules | Deep, Extract<Sides, 'no-right'>] extends [undefined, never]
    ? Right extends AnyMap
      ? Map<unknown, unknown>
      : Right extends NotPlain
        ? Right
        : // The left may be an object, with anything at any key.
          Objects<Record<string, unknown>, Right, undefined, undefined, 'no-left'>
    : unknown;

type AreLarge<Left, Right> =
  IsUnion<Right> extends false
    ? false
    : IsUnion<Left> extends false
      ? false
      : IsLarge<Right> extends true
        ? IsLarge<Left>
        : false;

/** Whether two values of one type merge to that type. This is what keeps recursive types cheap. */
type IsSettled<Left, Right, Rules, Deep> = [Rules, Deep] extends [
  undefined,
  undefined | Ready<'keepLeft' | 'keepRight' | 'rejectConflicts'>,
]
  ? IsEqual<Left, Right> extends true
    ? true extends IsUnion<Extract<Left, AnyMap>>
      ? false
      : IsClosed<PlainOf<Left>>
    : false
  : false;

/** Whether no member of a union can leave a wrong value in a key that another may lack. */
type IsClosed<Objects> =
  IsUnion<Objects> extends false
    ? true
    : IsLarge<Objects> extends true
      ? true
      : [Leaks<Objects, Objects>] extends [never]
        ? true
        : false;

type Leaks<Member, Objects> = Member extends unknown
  ? keyof {
      [
        Key in keyof Member as Key extends SureKeys<Member>
          ? never
          : Present<ValueAt<Objects, Key>> extends Member[Key]
            ? never
            : Key
      ]: 0;
    }
  : never;

/** Each member of the left with each member of the right. */
type Pairs<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Mode,
  Trial extends Probe,
> = Left extends NotPlain
  ? Left extends AnyMap
    ? Right extends AnyMap
      ? KeptOrMerged<Left, Right, Rules, Deep, Sides, Trial>
      : Resolved<Deep, Left, Right, Deep, Sides, Trial> | Alone<Left, Right, Sides>
    : Resolved<Deep, Left, Right, Deep, Sides, Trial> | Alone<Left, Right, Sides>
  : Right extends NotPlain
    ? Resolved<Deep, Left, Right, Deep, Sides, Trial> | Alone<Left, Right, Sides>
    : KeptOrMerged<Left, Right, Rules, Deep, Sides, Trial>;

/** Two plain objects or two Maps: the left's own type if a trial shows that it survives. */
type KeptOrMerged<Left, Right, Rules, Deep, Sides extends Mode, Trial extends Probe> =
  Survives<Left, Right, Rules, Deep, Sides, Trial, [Left, Right, Rules, Deep, Sides]> extends true
    ? Left
    : Trial extends object
      ? Changed
      : Left extends Map<unknown, unknown>
        ? Map<MapKey<Left> | MapKey<Right>, MapItem<Left, Right, Rules, Deep, Sides, undefined>>
        : Left extends AnyMap
          ? ReadonlyMap<
              MapKey<Left> | MapKey<Right>,
              MapItem<Left, Right, Rules, Deep, Sides, undefined>
            >
          : Objects<Left, Right, Rules, Deep, Sides>;

// A trial is eager, so it gives up below five levels. The result is then spelt out, and as exact.
type Deeper = [1, 2, 3, 4, 5];

type Survives<
  Left,
  Right,
  Rules,
  Deep,
  Sides extends Mode,
  Trial extends Probe,
  Here,
> = Trial extends { depth: infer Depth extends number; parent: infer Parent }
  ? // A type that holds itself survives here if it survives above.
    IsEqual<Here, Parent> extends true
    ? true
    : Depth extends 5
      ? false
      : Try<Left, Right, Rules, Deep, Sides, { depth: Deeper[Depth]; parent: Here }>
  : Try<Left, Right, Rules, Deep, Sides, { depth: 1; parent: Here }>;

type Try<Left, Right, Rules, Deep, Sides extends Mode, Trial extends Probe> = Left extends AnyMap
  ? // Without a left, the result is the right, which may be of another class.
    [MapKey<Right>, 'no-left' extends Sides ? Right : Left] extends [MapKey<Left>, Left]
    ? IsEqual<MapItem<Left, Right, Rules, Deep, Sides, Trial>, MapValue<Left>>
    : false
  : keyof Right extends keyof Left
    ? IsEqual<RequiredKeys<Left, Right, Rules, Deep, Sides>, OwnedKeys<Left>> extends true
      ? // Asked as an assignment, because that stops at the first member that fails.
        {
          [Key in keyof Right]-?: IsEqual<
            Member<Left, Right, Key, Rules, Deep, Sides, Trial>,
            ValueAt<Left, Key>
          >;
        } extends Record<PropertyKey, true>
        ? true
        : false
      : false
    : false;

type MapItem<Left, Right, Rules, Deep, Sides extends Mode, Trial extends Probe> = Unnamed<
  | Without<
      MergeAt<
        Present<MapValue<Left>>,
        Present<MapValue<Right>>,
        RuleAt<Rules, MapKey<Left | Right>>,
        Deep,
        Sides | 'no-left' | 'no-right',
        Trial
      >,
      typeof drop
    >
  | Extract<MapValue<Left> | ('no-left' extends Sides ? MapValue<Right> : never), undefined>
>;

// The shape gives the keys and says which are optional. The conditional hides this alias in hovers.
type Objects<Left, Right, Rules, Deep, Sides extends Mode> = Slots<Left> &
  Slots<Right> &
  Record<RequiredKeys<Left, Right, Rules, Deep, Sides>, unknown> extends infer Shape
  ? { -readonly [Key in keyof Shape]: Member<Left, Right, Key, Rules, Deep, Sides, undefined> }
  : never;

/** The keys that the result has whichever sides are present. */
type RequiredKeys<Left, Right, Rules, Deep, Sides extends Mode> = PropertyKey &
  Undropped<
    'no-left' extends Sides
      ? 'no-right' extends Sides
        ? // Whichever side comes alone must have the key.
          OwnedKeys<Left> & OwnedKeys<Right>
        : SureKeys<Right> | (OwnedKeys<Left> & OwnedKeys<Right>)
      : 'no-right' extends Sides
        ? OwnedKeys<Left>
        : OwnedKeys<Left> | SureKeys<Right>,
    Left,
    Right,
    Rules,
    Deep
  >;

type Undropped<Keys, Left, Right, Rules, Deep> = [Rules, Deep] extends [
  undefined,
  undefined | Ready,
]
  ? Keys
  : Keys extends unknown
    ? MayDrop<ValueAt<Left, Keys>, ValueAt<Right, Keys>, RuleAt<Rules, Keys>, Deep> extends false
      ? Keys
      : never
    : never;

/** Whether a caller's resolver is asked about two values, and can answer `drop`. */
type MayDrop<Left, Right, Rule, Deep> = [Present<Left>] extends [never]
  ? false
  : [Present<Right>] extends [never]
    ? false
    : Rule extends AnyResolver
      ? Drops<Rule>
      : // Two plain objects are no conflict.
        [
            Extract<Present<Left | Right>, NotPlain>,
            unknown extends Left | Right ? 0 : never,
          ] extends never[]
        ? false
        : Drops<Rule extends { [deep]: infer Own } ? Own : Deep>;

type Drops<Resolver> = Resolver extends undefined | Ready
  ? false
  : typeof drop extends Resolved<Resolver, unknown, unknown>
    ? true
    : false;

/** The rule that names a key, or else the one for `each`. An open key may meet any of them. */
export type RuleAt<Rules, Key> = Rules extends undefined
  ? undefined
  : Key extends keyof Rules
    ? Rules[Key]
    : | Rules[Exclude<keyof Rules, typeof each | typeof deep> & Spellings<Key>]
      | (Rules extends { [each]: infer Each } ? Each : undefined);

type Member<Left, Right, Key, Rules, Deep, Sides extends Mode, Trial extends Probe> = Unnamed<
  | Without<
      MergeAt<
        Present<ValueAt<Left, Key>>,
        Present<ValueAt<Right, Key>>,
        RuleAt<Rules, Key>,
        Deep,
        | Sides
        | (Key extends SureKeys<Left> ? never : 'no-left')
        | (Key extends SureKeys<Right> ? never : 'no-right'),
        Trial
      >,
      typeof drop
    >
  // An `undefined` on the left stays if nothing replaces it; one on the right, only if it is alone.
  | (Key extends SureKeys<Right>
      ? 'no-right' extends Sides
        ? Extract<ValueAt<Left, Key>, undefined>
        : never
      : Extract<ValueAt<'no-left' extends Sides ? Left | Right : Left, Key>, undefined>)
>;
