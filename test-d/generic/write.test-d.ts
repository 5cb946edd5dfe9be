import { append, appendInPlace, each, oneOf, prepend, put, remove, removeInPlace } from 'digwell';
import { set, setInPlace, update, updateInPlace, type PathsOf, type ValueAt } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { id, isCircle, keys, some, state, user } from '../fixtures.js';
import type { Config, Shape, State, User } from '../fixtures.js';

// A write that fits the constraint gives `T`, as a spread does.
export function throughData<T extends State, U>(data: T, anything: U): [T, U] {
  expectType<T>(set(data, 'mode', 'dark'));
  expectType<T>(set(data, ['user', 'nick'], 'B'));
  expectType<T>(set(data, ['todos', (todo) => todo.id === 3, 'status'], 'done'));
  expectType<T>(set(data, ['scores', id], 1));
  expectType<T>(set(data, [], data));
  expectType<T>(update(data, 'todos[*].id', (n) => n + 1));
  expectType<T>(update(data, ['mode'], () => 'dark'));
  expectType<T>(put(data, 'user.name', 'Bo'));
  expectType<T>(append(data, 'labels', 'new'));
  expectType<T>(prepend(data, ['todos', 0, 'tags'], { name: '', hidden: false }));
  expectType<T>(remove(data, 'user.nick'));
  expectType<T>(remove(data, ['todos', (todo) => todo.status === 'done']));
  expectType<T>(setInPlace(data, 'user.name', 'Bo'));
  expectType<T>(updateInPlace(data, ['todos', each, 'id'], (n) => n + 1));
  expectType<T>(appendInPlace(data, 'labels', 'new'));
  expectType<T>(removeInPlace(data, ['byId', id]));
  expectType<unknown>(set(data, keys, 1));
  // @ts-expect-error
  set(data, 'user.nmae', 'Bo');
  // @ts-expect-error
  set(data, 'mode', 'dim');
  // @ts-expect-error
  set(data, ['todos', (todo) => todo.id === 3, 'id'], 'x');
  // @ts-expect-error
  set(data, ['user', 'contact', each], null);
  // @ts-expect-error
  append(data, 'user', 1);
  // @ts-expect-error
  append(data, 'labels', 1);
  // @ts-expect-error
  updateInPlace(data, 'user.name', (name) => name.length);
  // @ts-expect-error
  removeInPlace(data, 'user.name');
  // @ts-expect-error
  setInPlace(some<Readonly<T>>(), 'mode', 'dark');
  // @ts-expect-error
  set(anything, ['name'], 'Bo');
  return [data, anything];
}

// One that changes the type gives what would be written by hand.
export function reshaping<T extends User, K extends keyof T>(data: T, key: K): [T, K] {
  expectType<T & { seen: { at: number } }>(put(data, 'seen.at', 1));
  expectType<Omit<T, 'name'> & { name: number }>(update(data, 'name', (name) => name.length));
  expectType<Omit<T, 'name'>>(remove(data, 'name'));
  expectType<Omit<T, K>>(remove(data, [key]));
  expectType<Omit<T, 'name'>[]>(remove([data], [each, 'name']));
  expectAssignable<{ contact: { email: Date } }>(put(data, 'contact.email', new Date()));
  expectAssignable<{ name: string; extra: T }>(put(user, 'extra', data));
  // @ts-expect-error
  expectAssignable<T>(remove(data, 'contact.email'));
  // @ts-expect-error
  expectAssignable<{ name: number }[]>(update([data], [0, 'name'], (name) => name.length));
  return [data, key];
}

// No type says "`T`, but with an incomplete parent".
export function belowOptional<T extends Config, D>(config: T, key: keyof D, value: D[keyof D]): T {
  expectType<T>(set(config, 'ui.theme', 'dark'));
  expectType<T>(set(config, 'db.port', 1, { ifMissing: 'skip' }));
  expectType<T>(set(config, [oneOf('db'), 'port'], 1));
  expectType<T>(update(config, 'db.port', (port) => port + 1, { ifMissing: 'throw' }));
  expectType<{ draft?: D }>(
    set(some<{ draft?: D }>(), ['draft', key], value, { ifMissing: 'skip' }),
  );
  // @ts-expect-error
  set(config, 'db.port', 1);
  // @ts-expect-error
  set(some<{ draft?: D }>(), ['draft', key], value);
  // @ts-expect-error
  update(config, 'ui.theme', (theme) => theme.trim());
  return config;
}

export function inLists<T extends User, S extends Shape>(list: T[], item: T, shapes: S[]): S[] {
  expectType<T[]>(set(list, [(one) => one.name === id], item));
  expectType<T[]>(set(list, [(one) => one.name === id, 'contact', 'phone'], null));
  expectType<T[]>(update(list, [(one) => one.name === id], (one) => ({ ...one, name: '' })));
  expectType<T[]>(remove(list, [(one) => one.name === id]));
  expectType<T[]>(append(list, [], item));
  expectType<Record<string, T[]>>(append(some<Record<string, T[]>>(), [id], item));
  // @ts-expect-error
  set(list, [(one) => one.name === id], user);
  // @ts-expect-error
  set(shapes, [each, 'radius'], 1);
  return set(shapes, [isCircle, 'radius'], 1);
}

export function byKey<T, K extends keyof T>(data: T, key: K, value: T[K]): T {
  expectType<T>(set(data, [key], value));
  expectType<T>(update(data, [key], (old) => (old === value ? old : value)));
  expectType<T>(setInPlace(data, [key], value));
  expectType<T[]>(set([data], [(item) => item === data, key], value));
  expectType<Map<K, T>>(set(some<Map<K, T>>(), [key], data));
  // @ts-expect-error
  set(data, [key], 1);
  // @ts-expect-error
  set(user, [key], value);
  // @ts-expect-error
  set(some<Map<K, T>>(), ['name'], data);
  // @ts-expect-error
  append(data, [key], 1);
  return data;
}

export function byKnownKey<K extends keyof User>(key: K, value: User[K]) {
  expectType<State>(set(state, ['user', key], value));
  expectType<User>(set(user, key, value));
  expectType<Record<string, User>>(set(state.byId, [id, key], value));
  // @ts-expect-error
  set(state, ['user', key], 'Bo');
  // @ts-expect-error
  set(state, ['todos', 0, key], value);
}

export class Request {
  options = { retries: 3, tags: ['a'] };

  changed(): this[] {
    // @ts-expect-error
    set(this, 'options.retries', 'x');
    return [set(this, 'options.retries', 1), append(this, ['options', 'tags'], 'b')];
  }
}

// A wrapper that is called from generic code.
export function throughWrapper<T extends User>(assign: (value: ValueAt<T, 'name'>) => void): void {
  assign('Bo');
  // @ts-expect-error
  assign(1);
}

export function byListedPath<T extends object>(data: T, path: PathsOf<T, string>): T {
  expectType<T>(set(data, path, 'text'));
  expectType<T>(update(data, path, (text) => text.trim(), { ifMissing: 'skip' }));
  // In other data it is a string like any other.
  set(some<Record<string, unknown>>(), path, true);
  // @ts-expect-error
  set(data, path, 123);
  return data;
}

export function byPathOfUser<Path extends PathsOf<User, string>>(path: Path): [User, Path] {
  // @ts-expect-error
  set(user, path, 1);
  return [set(user, path, 'text'), path];
}

// A spread of a member that may be missing does not pass for that member.
export function spreading<T extends Config & { owner: User | null }>(one: T): T {
  expectType<T>(update(one, 'owner', (owner) => owner && { ...owner, name: '' }));
  expectType<T>(update(one, 'db', (db) => ({ ...db, port: 1 }), { ifMissing: 'skip' }));
  // @ts-expect-error
  expectAssignable<Config>(update(one, 'db', (db) => ({ ...db, port: 1 })));
  // @ts-expect-error
  expectAssignable<T>(update(one, 'owner', (owner) => ({ ...owner, name: '' })));
  expectType<T>(update(one, 'ui', (ui) => ({ ...ui, theme: 'dark' })));
  return one;
}

// What the constraint takes at a generic key fits, as in a spread.
export function counting<Key extends string, T extends Record<Key, number>>(counts: T, key: Key) {
  expectType<T>(set(counts, [key], counts[key] + 1));
  // @ts-expect-error
  set(counts, [key], 'one');
  return [counts, key] as const;
}
export const toggle = <T extends Record<string, boolean>>(flags: T, key: keyof T): T =>
  update(flags, [key], (isOn) => !isOn);
export const spoil = <T extends Record<string, unknown>>(data: T, key: keyof T) =>
  // @ts-expect-error
  set(data, [key], 1);

// In place, a generic key may not lead to a required member, nor into readonly data.
export function clearing<Key extends keyof User>(key: Key, value: User[Key]) {
  removeInPlace(some<Partial<User>>(), [key]);
  // @ts-expect-error
  removeInPlace(user, [key]);
  setInPlace(user, [key], value);
  // @ts-expect-error
  setInPlace(some<Readonly<User>>(), [key], value);
}

export const select = <T extends User>(users: T[]): (T | (T & { chosen: boolean }))[] =>
  put(users, [(one) => one.name === 'Ada', 'chosen'], true);

// A default takes the place of a missing value.
export function hit<T extends { hits?: number; tags?: string[] }>(data: T): T[] {
  // @ts-expect-error
  update(data, 'hits', (hits: number) => hits + 1);
  return [
    update(data, 'hits', (hits = 0) => hits + 1),
    update(data, 'tags', (tags = []) => [...tags, 'seen']),
  ];
}

// A predicate may answer with anything that may be missing.
export function withoutSet<T extends { due?: Date }>(list: T[], key: keyof T): T[][] {
  return [remove(list, [(item) => item.due]), remove(list, [(item) => item[key]])];
}
