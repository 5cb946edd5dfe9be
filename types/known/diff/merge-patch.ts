import type { IsInstance } from '../../base/instance.js';
import type { KeysOfAny } from '../../base/keys.js';
import type { AnyArray, Bare, IsTuple, Present } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { MayBeUndefined, NotPlainOf, PlainOf } from '../merge/sides.js';
import type { IfSeveral } from '../merge/unions.js';

/**
 * What {@link toMergePatch} gives for an object: its members, optional at every depth, and `null` at one
 * that may be removed. An array is whole.
 *
 * @example
 * ```ts
 * type User = { name: string; home: { city: string; zip?: string } };
 * const changed: MergePatch<User> = { home: { zip: null } };
 * ```
 */
export type MergePatch<Data> = {
  // All the keys of a union, since an object that becomes another member has `null` at those it loses.
  [Key in KeysOfAny<Data>]?: ToMergePatch<PresentIn<Data, Key>> | RemovalIn<Data, Key>;
};

/** What {@link toMergePatch} gives: a {@link MergePatch} for an object, and any other value whole. */
export type ToMergePatch<Data> =
  IsUntyped<Data> extends true
    ? Data
    : [PlainOf<Data>] extends [never]
      ? Data
      : NotPlainOf<Data> | MergePatch<PlainOf<Data>>;

type PresentIn<Objects, Key> = Objects extends unknown
  ? Key extends keyof Objects
    ? Present<Objects[Key]>
    : never
  : never;

/** `null`, if some of the objects may lack a key. */
type RemovalIn<Objects, Key> = Objects extends unknown
  ? Key extends keyof Objects
    ? Bare extends Pick<Objects, Key>
      ? null
      : true extends MayBeUndefined<Objects[Key]>
        ? null
        : never
    : null
  : never;

/** What {@link mergePatch} gives: `Data` if the patch is sure to keep that type, or else `unknown`. */
export type MergePatched<Data, Given> =
  IsUntyped<Data> extends true
    ? Data
    : true extends IsUntyped<Given> | HidesKeys<Data, Given>
      ? unknown
      : [Given] extends [FittingPatch<Data>]
        ? Data
        : unknown;

/** The compiler lets `object`, or any record, pass for a type whose members are all optional. */
type HidesKeys<Data, Given> = [keyof Given] extends [never]
  ? true
  : string extends keyof Given
    ? string extends keyof Data
      ? false
      : true
    : false;

/** The merge patches that leave a `Value` of that type. Where it may be no object yet, they are whole. */
export type FittingPatch<Value, IsWhole = false> =
  IsUntyped<Value> extends true
    ? unknown
    : | AsLiteral<Exclude<NotPlainOf<Value>, null>>
      | FittingMembers<PlainOf<Value>, [Value] extends [PlainOf<Value>] ? IsWhole : true>;

// Over one member of a union, a patch for another would leave a mixture of the two.
type FittingMembers<Target, IsWhole> = [Target] extends [never]
  ? never
  : true extends IfSeveral<Target> | IsInstance<Target>
    ? never
    : IsWhole extends true
      ? { [Key in keyof Target]: FittingPatch<Target[Key], true> | RemovalIn<Target, Key> }
      : {
          [Key in keyof Target]?:
            FittingPatch<Target[Key], MayLack<Target, Key>> | RemovalIn<Target, Key>;
        };

type MayLack<Target, Key> = [RemovalIn<Target, Key>] extends [never] ? false : true;

/** A literal in a call is inferred as readonly at every depth, which says nothing of the value itself. */
type AsLiteral<Value> = Value extends AnyArray
  ? IsTuple<Value> extends true
    ? { readonly [Index in keyof Value]: AsLiteral<Value[Index]> }
    : readonly AsLiteral<Value[number]>[]
  : [PlainOf<Value>] extends [never]
    ? Value
    : Value | { readonly [Key in keyof Value]: AsLiteral<Value[Key]> };
