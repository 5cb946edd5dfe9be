// Each of these rests on how the compiler works inside, and fails if that changes.
import { expectAssignable, expectType } from 'tsd';
import type {
  ConstraintOf,
  IsAssignable,
  IsGeneric,
  IsIdentical,
  IsSeveral,
  KnownMembersOf,
  WithoutMembers,
} from '../../types/checker/generic.js';
import { some, type User } from '../fixtures.js';

export function answersAtOnce<T extends User, U, V, K extends keyof User>(): [T, U, V, K] {
  expectType<true>(some<IsAssignable<T, User, true>>());
  expectType<false>(some<IsAssignable<User, T, true>>());
  expectType<true>(some<IsAssignable<K, string, true>>());
  // The second must not be answered from the cache of the first.
  expectType<true>(some<IsAssignable<U, U | null, true>>());
  expectType<false>(some<IsAssignable<V, U | null, true>>());

  expectType<true>(some<IsGeneric<T, true>>());
  expectType<true>(some<IsGeneric<T['name'] | undefined, true>>());
  expectType<false>(some<IsGeneric<T[], true>>());
  expectType<false>(some<IsGeneric<never, true>>());

  expectType<User>(some<ConstraintOf<T, true>>());
  expectType<User | null>(some<ConstraintOf<T | null, true>>());
  expectType<keyof User>(some<ConstraintOf<K, true>>());
  expectType<U>(some<ConstraintOf<U, true>>());

  expectType<keyof User>(some<keyof KnownMembersOf<Partial<T>, true>>());
  expectType<T>(some<WithoutMembers<T | undefined, undefined, true>>());

  expectType<true>(some<IsIdentical<T[], T[], true>>());
  expectType<false>(some<IsIdentical<{ a: T }, { readonly a: T }, true>>());
  expectType<true>(some<IsSeveral<T[] | U[], true>>());
  expectType<false>(some<IsSeveral<T[], true>>());
  return some();
}

export function waitsForCalled<T, Called>(): [T, Called] {
  // @ts-expect-error
  expectAssignable<IsGeneric<T, Called>>(true);
  return some();
}
