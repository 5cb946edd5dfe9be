import type { Primitive } from 'type-fest';
import type { KeysOfAny, ObjectKey } from './keys.js';
import type { Bare, NotAnObject } from './kinds.js';
import type { IsUntyped } from './untyped.js';

/** What `where` tests for. No value has this type, so none is sure to pass, and none leaves a union. */
export type ByPattern<Pattern = unknown> = { readonly 'digwell.where': Pattern };

/** The members of a union that may match a pattern. */
export type MatchingPattern<Value, Pattern> =
  IsUntyped<Value> extends true
    ? Value
    : Value extends NotAnObject
      ? never
      : [RuledOutBy<Value, Pattern, KeysOfAny<Pattern>>] extends [never]
        ? Value
        : never;

/** The keys at which an object cannot hold what the pattern is sure to ask for. */
type RuledOutBy<Value, Pattern, Key> = Key extends keyof Pattern
  ? Bare extends Pick<Pattern, Key>
    ? never
    : [Shared<MemberOrAbsent<Value, Key>, Pattern[Key]>] extends [never]
      ? Key
      : never
  : never;

/** The values of both types. To the compiler, `Row[] & string` alone would be a type like any other. */
type Shared<Held, Wanted> = Wanted extends Primitive
  ? Held extends Primitive
    ? Held & Wanted
    : Extract<Wanted, Held>
  : Held & Wanted;

/** What each object of a union has at a key. One with no known key, such as `object`, may have anything. */
export type MemberOrAbsent<Value, Key> = Value extends unknown
  ? [ObjectKey<Value, Key>] extends [never]
    ? [keyof Value] extends [never]
      ? unknown
      : undefined
    : Value[ObjectKey<Value, Key>] | (string extends keyof Value ? undefined : never)
  : never;
