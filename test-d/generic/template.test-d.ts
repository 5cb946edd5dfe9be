// Not for TypeScript 5.4, which cannot take a type parameter back out of a template.
import { get, remove, set, update } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { index, state, user, type State, type User } from '../fixtures.js';

export function reading<K extends keyof User>(key: K): K {
  expectAssignable<User[K]>(get(state, `user.${key}`));
  expectAssignable<User[K] | undefined>(get([user], `[${index}].${key}`));
  // @ts-expect-error
  expectAssignable<User[K]>(get([user], `[${index}].${key}`));
  // @ts-expect-error
  get(state, `usre.${key}`);
  return key;
}

export function writing<K extends keyof User>(key: K, value: User[K], maybe: { user?: User }) {
  expectType<State>(set(state, `user.${key}`, value));
  expectType<State>(update(state, `user.${key}`, () => value));
  expectType<{ user?: User }>(set(maybe, `user.${key}`, value, { ifMissing: 'skip' }));
  // @ts-expect-error
  expectAssignable<{ user?: User }>(set(maybe, `user.${key}`, value));
  // @ts-expect-error
  set(state, `user.${key}`, 'Bo');
}

export function removing<T extends Record<K, number[]>, K extends 'a' | 'b'>(data: T, key: K): T {
  return remove(data, `${key}[0]`);
}
