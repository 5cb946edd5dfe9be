// The generic helpers and classes that collect in any code base.
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- reads through one must compile too */
import {
  append,
  appendInPlace,
  dig,
  digAll,
  digEntries,
  digOrThrow,
  each,
  get,
  has,
  keepLeft,
  merge,
  mergeAll,
  mergeWith,
  override,
  prepend,
  prependInPlace,
  put,
  remove,
  removeInPlace,
  set,
  setInPlace,
  union,
  update,
  updateInPlace,
  type Overrides,
} from 'digwell';

export interface User {
  id: string;
  name: string;
  profile: { visits: number; bio?: string };
  roles: string[];
  address?: { city: string; zip: string };
}

interface Entity {
  id: string;
}

// Any kind of user.

export function describeUser<T extends User>(user: T): string {
  const name: string = dig(user, 'name');
  const visits: number = get(user, 'profile.visits');
  const city: string = get(user, 'address.city', 'nowhere');
  return `${name.toUpperCase()} of ${city}, ${visits}`;
}

export const zipOf = <T extends User>(user: T): string => digOrThrow(user, 'address', 'zip');

export const isAdmin = <T extends User>(user: T): boolean =>
  has(user, 'roles', (role) => role === 'admin');

export const rename = <T extends User>(user: T, name: string): T => set(user, ['name'], name);

export const setBio = <T extends User>(user: T, bio: string): T => set(user, 'profile.bio', bio);

export const move = <T extends User>(user: T, city: string): T =>
  set(user, 'address.city', city, { ifMissing: 'skip' });

export const visit = <T extends User>(user: T): T =>
  update(user, 'profile.visits', (visits) => visits + 1);

export const grant = <T extends User>(user: T, role: string): T => append(user, 'roles', role);

export const grantFirst = <T extends User>(user: T, role: string): T =>
  prepend(user, ['roles'], role);

export const revoke = <T extends User>(user: T, role: string): T =>
  remove(user, ['roles', (held) => held === role]);

export const clearBio = <T extends User>(user: T): T => remove(user, 'profile.bio');

export const stamp = <T extends User>(user: T, at: number): T & { seenAt: number } =>
  put(user, 'seenAt', at);

export const resetVisits = <T extends User>(user: T): T => merge(user, { profile: { visits: 0 } });

export const anonymise = <T extends User>(user: T): T => override(user, { name: 'Anonymous' });

export const joinAccounts = <T extends User>(kept: T, closed: T): T =>
  mergeWith(kept, closed, { id: keepLeft, roles: union });

export function recordLogin<T extends User>(user: T, role: string): T {
  updateInPlace(user, ['profile', 'visits'], (visits) => visits + 1);
  appendInPlace(user, 'roles', role);
  return setInPlace(user, 'profile.bio', 'Active');
}

// Any key.

export const read = <T, K extends keyof T>(data: T, key: K): T[K] => dig(data, key);

export const readBelow = <T, K extends keyof T, L extends keyof T[K]>(
  data: T,
  key: K,
  inner: L,
): T[K][L] => get(data, [key, inner]);

export const write = <T, K extends keyof T>(data: T, key: K, value: T[K]): T =>
  set(data, [key], value);

export const change = <T, K extends keyof T>(data: T, key: K, next: (value: T[K]) => T[K]): T =>
  update(data, [key], next);

export const setProfile = <K extends keyof User['profile']>(
  user: User,
  key: K,
  value: User['profile'][K],
): User => set(user, ['profile', key], value);

export const setById = <K extends keyof User>(
  users: Record<string, User>,
  id: string,
  key: K,
  value: User[K],
): Record<string, User> => set(users, [id, key], value);

// Any list.

export const findById = <T extends Entity>(list: T[], id: string): T | undefined =>
  dig(list, (item) => item.id === id);

export const where = <T>(list: readonly T[], test: (item: T) => boolean): T[] => digAll(list, test);

export const lastOf = <T>(list: T[]): T | undefined => dig(list, -1);

export const pluck = <T, K extends keyof T>(list: T[], key: K): T[K][] => digAll(list, each, key);

export const positionsOf = <T extends Entity>(list: T[]): Map<string, number> =>
  new Map(digEntries(list, each, 'id').map(([[index], id]) => [id, index]));

export const replace = <T extends Entity>(list: T[], next: T): T[] =>
  set(list, [(item) => item.id === next.id], next);

export const patchById = <T extends Entity>(list: T[], id: string, patch: Partial<T>): T[] =>
  update(list, [(item) => item.id === id], (item) => merge(item, patch));

export const removeById = <T extends Entity>(list: T[], id: string): T[] =>
  remove(list, [(item) => item.id === id]);

export const resetAll = <T extends User>(users: T[]): T[] => set(users, '[*].profile.visits', 0);

export const addToGroup = <T>(
  groups: Record<string, T[]>,
  name: string,
  item: T,
): Record<string, T[]> => append(groups, [name], item);

// Any options.

export const withDefaults = <T extends object>(defaults: T, options: Partial<T>): T =>
  merge(defaults, options);

export const combine = <T extends object>(left: T, right: T): T => merge(left, right);

export const fold = <T extends object>(first: T, rest: Partial<T>[]): T =>
  mergeAll([first, ...rest]);

export const factory =
  <T extends object>(defaults: T) =>
  (...changes: Overrides<T>[]): T =>
    override(defaults, ...changes);

// Classes.

export class Request {
  options: { method: 'GET' | 'POST'; retry: { times: number } } = {
    method: 'GET',
    retry: { times: 0 },
  };
  headers: Record<string, string> = {};
  log: string[] = [];

  header(name: string): string | undefined {
    return dig(this, 'headers', name);
  }

  get attempts(): number {
    return get(this, 'options.retry.times') + 1;
  }

  post(): this {
    return set(this, 'options.method', 'POST');
  }

  withHeader(name: string, value: string): this {
    return set(this, ['headers', name], value);
  }

  withoutHeader(name: string): this {
    return remove(this, ['headers', name]);
  }

  retried(): this {
    return update(this, 'options.retry.times', (times) => times + 1);
  }

  note(line: string): this {
    return prependInPlace(this, 'log', line);
  }

  assign<K extends keyof this>(key: K, value: this[K]): this {
    return setInPlace(this, [key], value);
  }
}

export class Repository<T extends Entity> {
  private state: { byId: Record<string, T>; order: string[] } = { byId: {}, order: [] };

  all(): T[] {
    return digAll(this.state, 'byId', each);
  }

  field<K extends keyof T>(id: string, key: K): T[K] | undefined {
    return dig(this.state, 'byId', id, key);
  }

  add(entity: T): void {
    this.state = set(this.state, ['byId', entity.id], entity);
    this.state = append(this.state, 'order', entity.id);
  }

  edit<K extends keyof T>(id: string, key: K, value: T[K]): void {
    this.state = set(this.state, ['byId', id, key], value, { ifMissing: 'throw' });
  }

  delete(id: string): void {
    removeInPlace(this.state, ['byId', id]);
    removeInPlace(this.state, ['order', (listed) => listed === id]);
  }

  get order(): string[] {
    return this.state.order;
  }
}
