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
import type { Omitted, PathsOf, Picked, ValidPath } from 'digwell';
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

export function anyKeys<T, Key extends keyof T>(one: T, ...names: Key[]): Pick<T, Key> {
  expectAssignable<Omit<T, Key>>(omit(one, ...names));
  // @ts-expect-error: an array is one path
  omit(one, names);
  return pick(one, ...names);
}

// A list of paths may be a type parameter. Inside, the result goes by its constraint.
function view<const Paths extends readonly PathsOf<User>[]>(paths: Paths): Picked<User, Paths> {
  expectAssignable<string | undefined>(pick(user, ...paths).name);
  // @ts-expect-error
  expectAssignable<string>(omit(user, ...paths).name);
  return pick(user, ...paths);
}
expectType<{ name: string; contact: { email: string } }>(view(['name', 'contact.email']));
const hide = <T, const Paths extends PathsOf<T>[]>(one: T, ...paths: Paths) => omit(one, ...paths);
expectType<{ name: string }>(hide(user, 'nick', 'contact'));
export const mistyped = <Paths extends ('name' | 'nikc')[]>(...paths: Paths) =>
  // @ts-expect-error
  pick(user, ...paths);

// A generic result passes for its own name, and for no other.
export function named<T extends User, U extends User>(one: T, other: U) {
  expectAssignable<Picked<T, ['name']>>(pick(one, 'name'));
  expectAssignable<Omitted<T, [['contact', 'email'], 'nick']>>(omit(one, 'nick', 'contact.email'));
  // @ts-expect-error
  expectAssignable<Picked<T, ['name', 'contact']>>(pick(one, 'name'));
  // @ts-expect-error
  expectAssignable<Omitted<T, ['contact']>>(omit(one, 'name'));
  // @ts-expect-error
  expectAssignable<Omitted<U, ['name']>>(omit(one, 'name'));
  return [one, other] as const;
}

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
