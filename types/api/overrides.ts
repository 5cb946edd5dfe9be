import type { drop } from '../../src/merge/drop.js';
import type { IsInstance } from '../base/instance.js';
import type { AnyMap, Bare } from '../base/kinds.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric, OnceKnown } from '../checker/generic.js';
import type { WhileGeneric } from '../checker/phase.js';
import type { KnownShape, NamesKeys } from '../generic/known-shape.js';
import type { PlainOf } from '../known/merge/sides.js';
import type { IfSeveral, MapKey, MapValue } from '../known/merge/unions.js';
import type { Complete } from './complete-layer.js';

/**
 * A layer that {@link override} takes for `Data`. It is deeply optional, but a part must be whole
 * where it is replaced whole, as an array is, or where the base may lack it.
 * It has no place for `drop`: write such a layer in the call, or declare it `as const`.
 *
 * @example
 * ```ts
 * type Settings = { db: { host: string; port: number }; tls?: { key: string; cert: string } };
 * const local: Overrides<Settings> = { db: { port: 6543 } };
 * const secure: Overrides<Settings> = { tls: { key: 'a.pem', cert: 'b.pem' } };
 * ```
 */
export type Overrides<Data> = WhileGeneric<OverridesOf<Data, never>, MemberOverrides<Data, never>>;

/** The same, with `drop` at any member that may be absent. Whoever reads an `Overrides` need not expect one. */
export type OverridesOrDrops<Data> = WhileGeneric<
  OverridesOf<Data, typeof drop>,
  MemberOverrides<Data, typeof drop>
>;

/** What may be laid over a value that is sure to be there. */
type OverridesOf<Value, Drop> =
  IsUntyped<Value> extends true
    ? Value
    : [Value] extends [PlainOf<Value>]
      ? true extends IsInstance<Value>
        ? Complete<Value, Drop>
        : true extends IfSeveral<Value>
          ? SharedPatch<Value, Drop> | Complete<Value, Drop>
          : MemberOverrides<Value, Drop>
      : [Value] extends [AnyMap]
        ? true extends IfSeveral<Value>
          ? Complete<Value, Drop>
          : // The base keeps its class, but may lack any entry.
            ReadonlyMap<MapKey<Value>, Complete<MapValue<Value>, Drop> | Drop>
        : Complete<Value, Drop>;

type MemberOverrides<Data, Drop> = {
  [Key in keyof Data]?: OverrideAt<Data, Key, Drop> | undefined;
};

type OverrideAt<Data, Key extends keyof Data, Drop> = WhileGeneric<
  Bare extends Pick<Data, Key> ? Complete<Data[Key], Drop> | Drop : OverridesOf<Data[Key], Drop>,
  Data[Key] | GenericOverrideAt<Data, Key, OnceKnown<Key>>
>;

/** A member that is a type parameter, as the `values` of a form are, is patched as a generic base is. */
type GenericOverrideAt<Data, Key extends keyof Data, Called> =
  IsGeneric<Data[Key], Called> extends true
    ? true extends IsGeneric<Data, Called> | IsAssignable<Bare, Pick<Data, Key>, Called>
      ? never
      : GenericOverrides<Data[Key], Called>
    : never;

/** The layers for a type parameter: by its constraint, where that has keys. */
type GenericOverrides<Value, Called> =
  IsAssignable<Value, object, Called> extends true
    ? | Overrides<Value>
      | Partial<Value>
      | (NamesKeys<KnownShape<Value, Called>, Called> extends true
          ? Overrides<KnownShape<Value, Called>>
          : never)
    : never;

/** A patch that suits whichever member of a union the base is, and so leaves it that member. */
type SharedPatch<Members, Drop, Keys extends keyof Members = keyof Members> = [Keys] extends [never]
  ? Record<string, never>
  : { [Key in Keys]?: OverrideInAll<Members, Key, Drop> | undefined };

// Inferred from parameters, which gives the intersection.
type OverrideInAll<Members, Key extends keyof Members, Drop> = (
  Members extends unknown ? (value: OverrideAt<Members, Key, Drop>) => void : never
) extends (value: infer Value) => void
  ? Value
  : never;
