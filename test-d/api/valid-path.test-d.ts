import {
  append,
  dig,
  digAll,
  each,
  get,
  merge,
  put,
  remove,
  set,
  setInPlace,
  update,
} from 'digwell';
import type { Dig, Merge, Put, Remove, Updater, ValidPath, ValueAt } from 'digwell';
import { expectType } from 'tsd';
import { some, state, user, type State, type Todo, type User } from '../fixtures.js';

function select<const Path extends readonly unknown[]>(
  ...path: ValidPath<State, Path>
): Dig<State, Path> {
  return dig(state, ...path);
}
expectType<string>(select('user', 'name'));
expectType<number | undefined>(select('todos', (todo) => todo.status === 'done', 'id'));
expectType<string | undefined>(
  select(
    'todos',
    (todo) => todo.id > 1,
    'tags',
    (tag) => tag.hidden,
    'name',
  ),
);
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

// A path in a constant, alone or spread before predicates.
const todos = ['todos'] as const;
expectType<State>(append(state, todos, some<Todo>()));
expectType<Todo[]>(get(state, todos));
expectType<State>(set(state, [...todos, (todo) => todo.id === 1, 'status'], 'done'));
expectType<State>(remove(state, [...todos, (todo) => todo.id === 1, 'tags', (tag) => tag.hidden]));
change(todos, []);
// @ts-expect-error
set(state, [...todos, (todo) => todo.id === 1, 'stauts'], 'done');

// Inside a wrapper, a path of segments is an array.
export function segments<const Path extends readonly unknown[]>(
  path: ValidPath<State, Path, 'set'>,
): unknown[] {
  return path;
}

// Type arguments may be given.
expectType<State>(set<State, ['mode'], 'dark'>(state, ['mode'], 'dark'));
expectType<number>(update<State, 'mode', number>(state, 'mode', () => 1).mode);
expectType<User>(get<State, 'user', 'set'>(state, 'user'));

// The siblings of a right path are offered, but excuse no wrong one.
// @ts-expect-error
set(some<{ a: 1; b: 2 }>(), some<'a' | 'c'>(), 1);
// @ts-expect-error
setInPlace(some<{ a: 1; readonly b: 1 }>(), some<'a' | 'b'>(), 1);
