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
 *
 * @example
 * ```ts
 * type Settings = { db: { host: string; port: number }; tls?: { key: string; cert: string } };
 * const local: Overrides<Settings> = { db: { port: 6543 } };
 * const secure: Overrides<Settings> = { tls: { key: 'a.pem', cert: 'b.pem' } };
 * ```
 */
export type Overrides<Data> = WhileGeneric<OverridesOf<Data>, MemberOverrides<Data>>;

/** What may be laid over a value that is sure to be there. */
type OverridesOf<Value> =
  IsUntyped<Value> extends true
    ? Value
    : [Value] extends [PlainOf<Value>]
      ? true extends IsInstance<Value>
        ? Complete<Value>
        : true extends IfSeveral<Value>
          ? SharedPatch<Value> | Complete<Value>
          : MemberOverrides<Value>
      : [Value] extends [AnyMap]
        ? true extends IfSeveral<Value>
          ? Complete<Value>
          : // The base keeps its class, but may lack any entry.
            ReadonlyMap<MapKey<Value>, Complete<MapValue<Value>>>
        : Complete<Value>;

type MemberOverrides<Data> = { [Key in keyof Data]?: OverrideAt<Data, Key> | undefined };

type OverrideAt<Data, Key extends keyof Data> = WhileGeneric<
  Bare extends Pick<Data, Key> ? Complete<Data[Key]> : OverridesOf<Data[Key]>,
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
type SharedPatch<Members, Keys extends keyof Members = keyof Members> = [Keys] extends [never]
  ? Record<string, never>
  : { [Key in Keys]?: OverrideInAll<Members, Key> | undefined };

// Inferred from parameters, which gives the intersection.
type OverrideInAll<Members, Key extends keyof Members> = (
  Members extends unknown ? (value: OverrideAt<Members, Key>) => void : never
) extends (value: infer Value) => void
  ? Value
  : never;
