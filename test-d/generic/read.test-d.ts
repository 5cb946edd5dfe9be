import { deep, dig, digAll, digEntries, digOrThrow, each, get, has, oneOf } from 'digwell';
import type { Dig, PathsOf } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { id, index, isCircle, keys, some, state, user } from '../fixtures.js';
import type { Config, Shape, State, Tree, User } from '../fixtures.js';

// Through a type parameter, a read gives what indexing gives.
export function throughData<T extends State, U>(data: T, anything: U): [T, U] {
  expectType<T['mode']>(dig(data, 'mode'));
  expectType<T['user']['contact']['email']>(get(data, 'user.contact.email'));
  expectType<T['user']['nick']>(dig(data, 'user', 'nick'));
  expectType<T['todos'][number]>(digOrThrow(data, 'todos', -1));
  expectType<T['todos'][number]['id'][]>(digAll(data, 'todos', (todo) => todo.id > 1, 'id'));
  expectType<string>(dig(data, 'point', -1));
  expectType<number>(get(data, ['scores', id], 0));
  expectType<U[keyof U][]>(digAll(anything, each));
  expectType<unknown>(get(data, id));
  expectType<unknown>(dig(anything, ...keys));
  // @ts-expect-error
  dig(data, 'user', 'nmae');
  // @ts-expect-error
  get(data, 'user.contact.emial');
  // @ts-expect-error
  dig(data, 'todos', (todo) => todo.id > 1, 'idd');
  // @ts-expect-error
  dig(data, 'mode', 'length');
  // @ts-expect-error
  dig(anything, 'name');
  return [data, anything];
}

// What may be missing says so, and is sure again for a caller whose type is.
export function portOf<T extends Config>(config: T) {
  const port = dig(config, 'db', 'port');
  expectAssignable<NonNullable<T['db']>['port'] | undefined>(port);
  // @ts-expect-error
  expectAssignable<number>(port);
  expectAssignable<number>(port ?? 0);
  if (has(config, 'db')) expectAssignable<number>(config.db.port);
  return port;
}
expectType<number>(portOf({ name: '', db: { host: '', port: 1 } }));
expectType<number | undefined>(portOf(some<Config>()));

export function inLists<T extends User, S extends Shape, N extends Tree>(
  list: T[],
  shapes: readonly S[],
  tree: N,
): [T[], readonly S[], N] {
  expectType<T | undefined>(dig(list, (item) => item.name === id));
  expectType<T[]>(digAll(list, (item, at) => item.name === id && at > 0));
  expectType<T['name'] | undefined>(dig(list, index, 'name'));
  expectType<T[]>(digAll(list, oneOf(0, 1)));
  expectType<[keys: [number, 'name'], value: T['name']][]>(digEntries(list, each, 'name'));
  expectType<boolean>(has(list, (item) => item.name === id));
  expectAssignable<number[]>(digAll(shapes, isCircle, 'radius'));
  expectType<number[]>(digAll(tree, deep, 'value'));
  // @ts-expect-error
  dig(list, (item: Tree) => item.value > 1);
  return [list, shapes, tree];
}

// By a key that is a type parameter.
export function byKey<T extends object, K extends keyof T, L extends keyof T[K]>(
  data: T,
  key: K,
  inner: L,
  other: keyof Tree,
): [T, K, L] {
  expectType<T[K]>(dig(data, key));
  expectType<T[K][L]>(get(data, [key, inner]));
  expectType<T[K] | undefined>(dig([data], index, key));
  expectType<T[K][]>(digAll([data], each, key));
  expectType<T[K][]>(digAll(data, oneOf(key)));
  expectType<T | undefined>(dig(some<Map<K, T>>(), key));
  expectType<T[K] | undefined>(dig(some<{ draft?: T }>(), 'draft', key));
  expectType<Partial<T>[K]>(dig(some<Partial<T>>(), key));
  // @ts-expect-error
  dig(data, other);
  // @ts-expect-error
  dig(data, inner);
  // @ts-expect-error
  dig(user, key);
  return [data, key, inner];
}

export function byKnownKey<K extends keyof User, Id extends string>(key: K, name: Id): [K, Id] {
  expectType<User[K]>(dig(state, 'user', key));
  expectType<User[K] | undefined>(dig(state, 'byId', name, key));
  expectAssignable<User[K]>(get(user, key));
  // @ts-expect-error
  dig(state, 'todos', 0, key);
  return [key, name];
}

export class Client {
  options = { retries: 3 };

  retries(): number {
    // @ts-expect-error
    dig(this, 'options', 'retires');
    return get(this, 'options.retries');
  }
}

// `Dig` names the result in generic code too.
export function named<T extends User, K extends keyof T>(data: T, key: K): Dig<T, [K]> {
  expectAssignable<Dig<T, 'contact.email'>>(dig(data, 'contact', 'email'));
  expectAssignable<T['name']>(some<Dig<T, 'name'>>());
  // @ts-expect-error
  expectAssignable<Dig<T, 'typo'>>(1);
  return dig(data, key);
}

// By `PathsOf`.
export function byListedPath<Row, Other, Path extends PathsOf<Row, string>>(
  row: Row,
  other: Other,
  numeric: PathsOf<Row, number>,
  textual: Path,
): [Row, Other, Path] {
  expectAssignable<number | undefined>(get(row, numeric));
  expectAssignable<number>(get(row, numeric, 0));
  expectAssignable<string | undefined>(get(row, textual));
  expectAssignable<PathsOf<Row>>(numeric);
  // @ts-expect-error
  expectAssignable<number>(get(row, numeric));
  // @ts-expect-error
  expectAssignable<number | undefined>(get(other, numeric));
  // @ts-expect-error
  expectAssignable<PathsOf<Row, string>>(numeric);
  // @ts-expect-error
  expectAssignable<PathsOf<Row>>('name');
  return [row, other, textual];
}

export function byPathOfUser<Path extends PathsOf<User, string>>(path: Path): Dig<User, Path> {
  expectAssignable<string | undefined>(get(user, path));
  // @ts-expect-error
  get(state, path);
  return get(user, path);
}
