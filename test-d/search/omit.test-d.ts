import { deep, each, omit, type Omitted } from 'digwell';
import { expectType } from 'tsd';
import { config, id, isCircle, json, shapes, some, state, tree, user } from '../fixtures.js';
import type { Json, Shape, Square, State, Todo, User } from '../fixtures.js';

expectType<{ name: string }>(omit(user, 'nick', 'contact'));
expectType<{ name: string; contact: { phone: string | null } }>(
  omit(user, 'nick', 'contact.email'),
);
expectType<{ name: string; db?: { port: number } }>(omit(config, 'ui', 'db.host'));
expectType<{ id: number; status: Todo['status'] }[]>(
  omit(state, 'todos[*].tags', ['todos', each, 'due']).todos,
);
expectType<{ kind: 'circle' } | Square>(omit(some<Shape>(), 'radius'));
expectType<Omitted<User, ['name']>>(omit(user, 'name'));

// What no path changes keeps its type.
expectType<User>(omit(state, 'mode').user);
expectType<State>(omit(state, 'todos[0]', ['byId', id], ['scores', 'ada']));
expectType<State>(omit(state));
expectType<Json>(omit(json, [deep, 'id']));

// What may go becomes optional, and what passes a guard is gone.
expectType<number | undefined>(omit(state, ['todos', (todo) => todo.id === 1, 'id']).todos[0]?.id);
expectType<{ name?: string; nick?: string }>(omit(user, 'contact', ...some<'name'[]>()));
expectType<{ name?: string; nick?: string }>(
  omit(user, ...(some<boolean>() ? (['contact'] as const) : (['name', 'contact'] as const))),
);
expectType<Square[]>(omit(shapes, [isCircle]));

// Every path refers to the input.
expectType<[boolean]>(omit(some<[string, number, boolean]>(), [0], [1]));

expectType<unknown>(omit(state, id));

// @ts-expect-error
omit(user, 'name', 'contact.emial');
// @ts-expect-error
omit(state, 'todos.length');
// @ts-expect-error: an array is one path
omit(user, ['name', 'nick']);
// @ts-expect-error
omit(user, [deep, 'emial']);

// A list of keys that was not spread would remove nothing. In a tree it may be a path.
// @ts-expect-error
omit(user, some<(keyof User)[]>());
expectType<unknown>(omit(tree, some<'left'[]>()));
expectType<unknown>(omit(state.byId, some<string[]>()));

declare const secret: unique symbol;
expectType<{ id: number }>(omit({ id: 1, [secret]: 2 }, secret));
