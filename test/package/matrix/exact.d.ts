// Stands in for tsd under plain tsc, where tsd's own `expectType` checks only assignability.
// scripts/matrix.ts rewrites `expectType<T>(x)` as `expectType<T>()(x)`, so that `x` is inferred.

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they are the test */

// Two deferred conditional types are related only if they test for identical types. This is the
// relation that tsd uses. It is written out because type-fest does not support every compiler here.
type Probe<Type> = <Any>() => Any extends Type ? 1 : 0;

interface Mismatch<Expected, Actual> {
  expected: Expected;
  actual: Actual;
}

// Returning `Actual` keeps a literal from being widened.
export function expectType<Expected>(): <Actual>(
  this: (<Any>() => Any extends Actual ? 1 : 0) extends Probe<Expected>
    ? unknown
    : Mismatch<Expected, Actual>,
  actual: Actual,
) => Actual;

export function expectAssignable<Expected>(actual: Expected): void;

export {};
