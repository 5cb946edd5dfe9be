import { dig, digAll, each, get, merge, put, remove, set, setInPlace, update } from 'digwell';
import type { Dig, Merge, Put, Remove, Updater, ValidPath, ValueAt } from 'digwell';
import { expectType } from 'tsd';
import { some, state, user, type State, type User } from '../fixtures.js';

function select<const Path extends readonly unknown[]>(
  ...path: ValidPath<State, Path>
): Dig<State, Path> {
  return dig(state, ...path);
}
expectType<string>(select('user', 'name'));
expectType<number | undefined>(select('todos', (todo) => todo.status === 'done', 'id'));
// @ts-expect-error
select('user', 'nmae');

function all<Data, const Path extends readonly unknown[]>(
  data: Data,
  ...path: ValidPath<Data, Path>
) {
  return digAll(data, ...path);
}
expectType<number[]>(all(state, 'todos', each, 'id'));

function change<const Path extends string | readonly unknown[]>(
  path: ValidPath<State, Path, 'set'>,
  value: ValueAt<State, Path>,
): [State, Dig<State, Path>] {
  return [set(state, path, value), get(state, path)];
}
expectType<[State, string]>(change('user.name', 'Bo'));
change(['todos', (todo) => todo.id === 3, 'status'], 'done');
// @ts-expect-error
change('user.name', 1);
// @ts-expect-error
change('todos.length', 1);

function assign<const Path extends string>(
  path: ValidPath<State, Path, 'setInPlace'>,
  value: ValueAt<State, Path>,
): State {
  return setInPlace(state, path, value);
}
assign('mode', 'dark');

function extend<const Path extends readonly unknown[], Value>(
  path: ValidPath<User, Path, 'put'>,
  value: Value,
): Put<User, Path, Value> {
  return put(user, path, value);
}
expectType<number>(extend(['age'], 1).age);

function omit<const Path extends string>(
  path: ValidPath<User, Path, 'remove'>,
): Remove<User, Path> {
  return remove(user, path);
}
expectType<{ email: string }>(omit('contact.phone').contact);

expectType<number>(some<ValueAt<State, 'todos[0].id'>>());
expectType<{ a: 1; b: { c: 2 } }>(some<Put<{ a: 1 }, ['b', 'c'], 2>>());
expectType<{ a: 1 }>(some<Remove<{ a: 1; b: 2 }, 'b'>>());

function adjust<const Path extends string | readonly unknown[]>(
  path: ValidPath<State, Path, 'set'>,
  updater: Updater<State, Path>,
): State {
  return update(state, path, updater);
}
adjust(['todos', each, 'id'], (id) => id + 1);
// @ts-expect-error
adjust('user.name', (name) => name.length);

export function combine<Left extends object, Right extends object>(
  left: Left,
  right: Right,
): Merge<Left, Right> {
  return merge(left, right);
}
