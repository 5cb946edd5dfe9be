import type { IsAny } from 'type-fest';

/**
 * Whether a type is `unknown` or `any`. The first test is not enough: without `strictNullChecks`,
 * `unknown` is assignable to every object type that requires no member.
 */
export type IsUntyped<Type> = unknown extends Type
  ? [Type] extends [object]
    ? IsAny<Type>
    : true
  : false;
