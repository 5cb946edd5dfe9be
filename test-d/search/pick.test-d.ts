import { deep, each, oneOf, pick, type Picked } from 'digwell';
import { expectType } from 'tsd';
import {
  config,
  id,
  isCircle,
  keys,
  mystery,
  shapes,
  some,
  state,
  tree,
  user,
} from '../fixtures.js';
import type { Circle, Shape, State, Todo, User } from '../fixtures.js';

// The named places, and the way to them.
expectType<{ name: string }>(pick(user, 'name'));
expectType<{ name: string; nick?: string }>(pick(user, 'nick', ['name']));
expectType<{ user: { contact: { email: string } }; mode: State['mode'] }>(
  pick(state, 'user.contact.email', 'mode'),
);
expectType<{ user: User }>(pick(state, 'user.name', 'user'));
expectType<State>(pick(state, []));
expectType<{ readonly id: number }>(pick(some<{ readonly id: number; n: 1 }>(), 'id'));
expectType<{ 404: string }>(pick(some<{ 404: string; 500: string }>(), '404'));

expectType<{ 404: string }>(pick(some<{ 404: string; 500: string }>(), 404));

// A missing parent stays missing, and any other leaf shows nothing.
expectType<{ db?: { host: string } }>(pick(config, 'db.host'));
expectType<{ at: { name: string } | null }>(pick(some<{ at: User | null }>(), 'at.name'));
expectType<{ at: { name: string } | undefined }>(pick(some<{ at: User | string }>(), 'at.name'));

// Collections stay what they are.
expectType<{ todos: { id: number; due?: Date }[] }>(pick(state, 'todos[*].id', 'todos[*].due'));
expectType<{ todos: { id: number; due?: Date }[] }>(pick(state, 'todos[0].id', 'todos[0].due'));
expectType<{ todos: { id: number; tags?: Todo['tags'] }[] }>(
  pick(state, 'todos[*].id', 'todos[0].tags'),
);
expectType<{ todos: { id?: number; status?: Todo['status'] }[] }>(
  pick(state, 'todos[0].id', 'todos[1].status'),
);
expectType<{ todos: { id: number }[] }>(
  pick(state, ['todos', (todo) => todo.status === 'done', 'id']),
);
expectType<readonly { name: string }[]>(pick(some<readonly User[]>(), [each, 'name']));
expectType<Map<number, { name: string }>>(pick(some<Map<number, User>>(), [each, 'name']));
expectType<{ labels: Set<string> }>(pick(state, ['labels', 'a']));
expectType<{ point: [string] }>(pick(state, 'point[1]'));
expectType<Circle[]>(pick(shapes, [isCircle]));

// Records, and keys that are one of several.
expectType<{ byId: { ada?: { name: string } } }>(pick(state, 'byId.ada.name'));
expectType<{ byId: Record<string, { name: string }> }>(pick(state, ['byId', id, 'name']));
expectType<{ name: string; nick?: string }>(pick(user, [oneOf('name', 'nick')]));
expectType<{ name?: string; nick?: string }>(pick(user, some<'name' | 'nick'>()));
expectType<{ name: string; contact?: User['contact'] }>(pick(user, 'name', ...some<'contact'[]>()));
expectType<{ kind: 'circle'; radius: number } | { kind: 'square' }>(
  pick(some<Shape>(), 'kind', 'radius'),
);

// Of several lists, what each has is sure.
const views = { guest: ['name'], admin: ['nick', 'name', 'contact.email'] } as const;
type Viewed = { name: string; nick?: string; contact?: { email: string } };
expectType<Viewed>(pick(user, ...views[some<'guest' | 'admin'>()]));
expectType<Viewed>(pick(user, 'name', ...(some<boolean>() ? views.admin : [])));
expectType<Viewed>(some<Picked<User, (typeof views)['guest' | 'admin']>>());
// @ts-expect-error
pick(user, 'name', ...(some<boolean>() ? (['nikc'] as const) : []));

// Only an object has a field called length.
expectType<{ box: { length: 1 } }>(pick(some<{ box: { length: 1; width: 2 } }>(), 'box.length'));
// @ts-expect-error
pick(state, 'todos.length');
// @ts-expect-error
pick(shapes, ['length']);

// Past deep, only the ways to matches.
expectType<{ contact?: { email: string } }>(pick(user, [deep, 'email']));
expectType<number | undefined>(pick(tree, [deep, 'value']).children?.[0]?.left?.value);

// What is known only at run time.
expectType<unknown>(pick(state, id));
expectType<unknown>(pick(state, ...keys));
expectType<unknown>(pick(mystery, 'a.b'));

expectType<Picked<User, ['name']>>(pick(user, 'name'));

// @ts-expect-error
pick(user, 'name', 'nmae');
// @ts-expect-error
pick(state, ['todos', each, 'idd']);
// @ts-expect-error
pick(state, 'todos..id');
// @ts-expect-error
pick(state, ['todos', (todo: User) => !todo.name]);
// @ts-expect-error
pick(state, 5);
