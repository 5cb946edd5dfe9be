import {
  deep,
  each,
  flatten,
  omit,
  pick,
  put,
  remove,
  removeInPlace,
  set,
  unflatten,
  update,
} from 'digwell';
import type { ValidPath } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { some, user, type User } from '../fixtures.js';

export function constrained<T extends User>(one: T, list: T[]) {
  expectAssignable<Pick<T, 'name' | 'nick'>>(pick(one, 'name', 'nick'));
  expectAssignable<Omit<T, 'name'>>(omit(one, 'name'));
  expectAssignable<{ contact: { email: string } }>(pick(one, 'name', 'contact.email'));
  expectAssignable<Pick<T, 'name'>[]>(pick(list, '[*].name'));
  expectAssignable<Omit<T, 'name'>[]>(omit(list, [each, 'name']));
  expectType<T>(set(one, [deep, 'email'], '***'));
  expectType<T[]>(update(list, [deep, 'email'], (email) => email.trim()));

  // @ts-expect-error
  pick(one, 'name', 'nmae');
  // @ts-expect-error
  expectAssignable<{ email: string }>(omit(one, 'contact.email').contact);
  // @ts-expect-error
  set(one, [deep, 'email'], 1);
  // @ts-expect-error
  set(one, [deep, 'emial'], '');
  // @ts-expect-error
  removeInPlace(one, [deep, 'email']);
  return omit(one, 'nick', 'contact');
}
// The caller's own members show in the result.
expectType<{ name: string; level: number }>(constrained(some<User & { level: number }>(), []));

export function byKey<T, Key extends keyof T>(one: T, key: Key, list: T[]): Pick<T, Key>[] {
  expectAssignable<Pick<T, Key>>(pick(one, [key]));
  expectAssignable<Omit<T, Key>>(omit(one, [key]));
  return pick(list, [each, key]);
}

export const keep = <T, Key extends keyof T & string>(one: T, ...names: Key[]): Pick<T, Key> =>
  pick(one, ...names);

// Where nothing is known of T, deep takes any key.
const strip = <T>(reply: T) => remove(reply, [deep, '__typename']);
expectType<{ in: { n: number } }>(strip({ __typename: 'A', in: { __typename: 'B', n: 1 } }));
export const redact = <T extends object>(log: T): T => set(log, [deep, 'token'], '***');

// A guard tells what is there, and a value of another type shows in the caller's result.
const isDate = (value: unknown): value is Date => value instanceof Date;
const serialise = <T>(data: T) => update(data, [deep, isDate], (date) => date.toJSON());
expectType<{ at: string; n: number }>(serialise({ at: new Date(), n: 1 }));
const blank = <T>(data: T) => put(data, [deep, 'at'], null);
expectType<{ at: null }>(blank({ at: new Date() }));
export const reset = <T>(data: T): T => set(data, [deep, isDate], new Date(0));
// @ts-expect-error
export const spoil = <T>(data: T): T => set(data, [deep, isDate], 0);

const only = <const Path extends string>(path: ValidPath<User, Path>) => pick(user, path);
expectType<{ contact: { email: string } }>(only('contact.email'));

export const roundTrip = <T>(data: T): T => unflatten(flatten(data));
