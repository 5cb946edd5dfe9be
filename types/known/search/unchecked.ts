import type { OmitIndexSignature } from 'type-fest';
import type { IsInstance } from '../../base/instance.js';
import type { AnyArray, Leaf } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';

/**
 * What {@link pick} and {@link omit} give through a path marked by {@link unchecked}: the data, with its
 * members optional at every depth. A record stays a record, and a tuple becomes a list.
 *
 * @example
 * ```ts
 * const part: DeepOptional<{ id: number; home: { city: string } }> = { home: {} };
 * ```
 */
export type DeepOptional<Data> =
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
            : [keyof OmitIndexSignature<Data>] extends [never]
              ? { [Key in keyof Data]: OptionalInside<Data[Key]> }
              : { [Key in keyof Data]?: OptionalInside<Data[Key]> };

/** Below the root an instance, such as a `URL` or a `Decimal`, is taken for one value. */
type OptionalInside<Value> = Value extends object
  ? true extends IsInstance<Value>
    ? Value extends Iterable<unknown>
      ? DeepOptional<Value>
      : Value
    : DeepOptional<Value>
  : Value;
