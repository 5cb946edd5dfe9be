import type { Same } from './same.js';

/**
 * Whether a type is `unknown` or `any`. The first test is not enough: without `strictNullChecks`,
 * `unknown` is assignable to every object type that requires no member.
 *
 * A name that does not resolve, as where a library refers to a package that is not installed, is an
 * `any` that becomes the answer of every test that it stands in. Inside a tuple it does not.
 */
export type IsUntyped<Type> = [unknown] extends [Type]
  ? [Type] extends [object]
    ? [0] extends [1 & Type]
      ? true
      : false
    : true
  : false;

/** `object` may hold anything, where `{}` is also the type of an empty literal. */
export type IsAnyObject<Value> = Value extends object
  ? object extends Value
    ? Same<Value, object>
    : never
  : never;
