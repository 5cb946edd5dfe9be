import type { OmitIndexSignature } from 'type-fest';
import type { IsInstance } from '../../base/instance.js';
import type { AnyArray, Leaf } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';

/**
 * An object with its members optional at every depth, as {@link pick} and {@link omit} give it through a
 * path marked by {@link unchecked}. A record stays a record, and a tuple in it becomes a list.
 *
 * @example
 * ```ts
 * const part: DeepOptional<{ id: number; home: { city: string } }> = { home: {} };
 * ```
 */
// A mapped type keeps this name, so that a user's declarations can print a recursive one.
export type DeepOptional<Data> = {
  [Key in keyof OptionalUnlessRecord<Data>]: OptionalInside<Data[Key & keyof Data]>;
};

type OptionalUnlessRecord<Data> = [keyof OmitIndexSignature<Data>] extends [never]
  ? Data
  : Partial<Data>;

/** `DeepOptional`, for any value. */
export type WithOptionalMembers<Data> =
  IsUntyped<Data> extends true
    ? Data
    : Data extends Leaf
      ? Data
      : Data extends AnyArray
        ? // Spelt out here, since only then is the element's type put off, as a recursive one needs.
          Data extends unknown[]
          ? OptionalInside<Data[number]>[]
          : readonly OptionalInside<Data[number]>[]
        : Data extends ReadonlyMap<infer Key, infer Value>
          ? Data extends Map<unknown, unknown>
            ? Map<Key, OptionalInside<Value>>
            : ReadonlyMap<Key, OptionalInside<Value>>
          : Data extends ReadonlySet<infer Member>
            ? Data extends Set<unknown>
              ? Set<OptionalInside<Member>>
              : ReadonlySet<OptionalInside<Member>>
            : DeepOptional<Data>;

/** Below the root an instance, such as a `URL` or a `Decimal`, is taken for one value. */
type OptionalInside<Value> = Value extends object
  ? true extends IsInstance<Value>
    ? Value extends Iterable<unknown>
      ? WithOptionalMembers<Value>
      : Value
    : WithOptionalMembers<Value>
  : Value;
