import { each, has, set } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { config, id, index, keys, mystery, some, state, user } from '../fixtures.js';
import type { Circle, Config, Shape, Square, State, User } from '../fixtures.js';
import type { Primitive } from 'type-fest';

if (has(config, 'db')) {
  expectType<number>(config.db.port);
  expectAssignable<Config>(set(config, ['db', 'port'], 1));
} else expectType<Config>(config);

if (has(config, 'ui', 'theme')) expectType<string>(config.ui.theme);
if (has(state, 'byId', 'ada', 'nick')) expectType<string>(state.byId.ada.nick);
if (has(state, 'todos', 0, 'due')) expectType<Date>(state.todos[0].due);
else expectType<State>(state);

declare const shape: Shape;
if (has(shape, 'radius')) expectType<Circle>(shape);
else expectType<Square>(shape);

declare const maybe: User | null;
if (has(maybe, 'name')) expectType<User>(maybe);
else expectType<null>(maybe);

// `null` is present.
declare const nullable: { a?: string | null };
if (has(nullable, 'a')) expectType<string | null>(nullable.a);

// Where no type can say that the path is there, neither branch is narrowed.
if (has(state, 'byId', id)) expectType<State>(state);
else expectType<State>(state);
if (has(state, 'todos', index)) expectType<State>(state);
else expectType<State>(state);
if (has(state, 'todos', -1)) expectType<State>(state);
else expectType<State>(state);
if (has(state, 'scores', 'ada')) expectType<State>(state);
else expectType<State>(state);
if (has(state, 'todos', each)) expectType<State>(state);
else expectType<State>(state);
if (has(state, 'todos', (todo) => todo.id === 3)) expectType<State>(state);
else expectType<State>(state);
if (has(user, some<'name' | 'nick'>())) expectType<User>(user);
else expectType<User>(user);
if (has(state, ...keys)) expectType<State>(state);
else expectType<State>(state);
if (has(mystery, 'a')) expectType<unknown>(mystery);

// @ts-expect-error
has(config, 'db', 'prot');

declare const bag: Record<string, unknown>;
if (has(bag, 'a')) expectAssignable<Exclude<Primitive, undefined> | object>(bag.a);
