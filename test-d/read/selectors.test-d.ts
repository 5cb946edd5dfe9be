import { deep, dig, digAll, digEntries, digOrThrow, each, formatPath, oneOf } from 'digwell';
import { expectType } from 'tsd';
import { id, isCircle, json, keys, mystery, shapes, some, state, tree } from '../fixtures.js';
import type { Circle, Json, Shape, Tag, Todo, Tree, User } from '../fixtures.js';

// each
expectType<number[]>(digAll(state, 'todos', each, 'id'));
expectType<string[]>(digAll(state, 'todos', each, 'tags', each, 'name'));
expectType<string[]>(digAll(state, 'byId', each, 'nick'));
expectType<number[]>(digAll(state, 'scores', each));
expectType<string[]>(digAll(state, 'labels', each));
expectType<(string | null)[]>(digAll(state, 'user', 'contact', each));
expectType<string[]>(digAll(state, 'user', 'name'));
expectType<number | undefined>(dig(state, 'todos', each, 'id'));
expectType<number>(digOrThrow(state, 'todos', each, 'id'));
expectType<unknown[]>(digAll(mystery, each, 'a'));
expectType<unknown[]>(digAll(state, ...keys));
// @ts-expect-error
digAll(state, 'todos', each, 'idd');
// @ts-expect-error
digAll(state, 'mode', each);

// Predicates.
expectType<string[]>(
  digAll(
    state,
    'todos',
    (todo, position) => {
      expectType<Todo>(todo);
      expectType<number>(position);
      return todo.id === 3;
    },
    'tags',
    (tag) => {
      expectType<Tag>(tag);
      return tag.hidden;
    },
    'name',
  ),
);
digAll(state, 'scores', (score, name) => {
  expectType<number>(score);
  expectType<string>(name);
  return true;
});
digAll({ 4: 'a', b: 'c' }, (_value, key) => {
  expectType<'4' | 'b'>(key);
  return true;
});
digAll(mystery, 'a', (value) => {
  expectType<unknown>(value);
  return true;
});
expectType<Todo[]>(digAll(state, 'todos', (todo) => todo.tags.at(0)?.hidden));
expectType<number[]>(digAll(state, 'todos', (todo) => todo.due, 'id'));
expectType<Todo[]>(digAll(state, 'todos', (todo) => todo.id && todo.status === 'open'));
expectType<unknown>(dig(mystery, () => 1));
// @ts-expect-error
digAll(state, 'todos', (todo) => todo.tags);
// @ts-expect-error
digAll(state, 'todos', (todo) => todo.id);
// @ts-expect-error
digAll(state, 'todos', (tag: Tag) => tag.hidden);
// @ts-expect-error
digAll(state, 'mode', () => true);

// Guards.
expectType<Circle[]>(digAll(shapes, isCircle));
expectType<Circle[]>(digAll(shapes, (shape): shape is Circle => shape.kind === 'circle'));
expectType<'circle'[]>(digAll(shapes, isCircle, 'kind'));
expectType<string[]>(digAll(some<unknown[]>(), (item): item is string => typeof item === 'string'));
digAll(some<{ items: Shape[] }[]>(), each, 'items', isCircle, (value) => {
  expectType<number | 'circle'>(value);
  return true;
});
// @ts-expect-error
digAll(shapes, isCircle, 'side');

// oneOf
expectType<string[]>(digAll(state, 'user', oneOf('name', 'nick')));
expectType<User[]>(digAll(state, 'byId', oneOf(id)));
expectType<User[]>(digAll(state, 'byId', oneOf(...keys)));
expectType<number[]>(digAll(state, 'todos', oneOf(0, -1), 'id'));
expectType<number[]>(digAll(shapes, each, oneOf('radius', 'side')));
// @ts-expect-error
digAll(state, 'user', oneOf('name', 'nikc'));

// deep
expectType<number[]>(digAll(tree, deep, 'value'));
expectType<(Tree | Tree[] | number)[]>(digAll(tree, deep));
expectType<boolean[]>(digAll(state, 'todos', deep, 'hidden'));
expectType<Json[]>(digAll(json, deep, 'a'));
expectType<string[]>(digAll(some<{ a: { id: 1 }; b: { c: { id: 1; x: string } } }>(), deep, 'x'));
expectType<unknown[]>(digAll(some<{ a: { n: 1 }; rest: unknown }>(), deep, 'n'));
interface Growing<Item> {
  item: Item;
  next: Growing<[Item]>;
}
expectType<unknown[]>(digAll(some<Growing<1>>(), deep, 'item'));
// @ts-expect-error
digAll(tree, deep, 'vaule');

// Entries, whose keys lead back to their values.
declare const teams: Record<'red' | 'blue', Record<string, { age: number }>>;
expectType<[['red' | 'blue', string], { age: number }][]>(digEntries(teams, each, each));
expectType<[['todos', number, 'id'], number][]>(digEntries(state, 'todos', -1, 'id'));
expectType<[['user', 'name' | 'nick'], string][]>(digEntries(state, 'user', oneOf('name', 'nick')));
for (const [path, value] of digEntries(teams, each, each, 'age')) {
  expectType<number | undefined>(dig(teams, ...path));
  expectType<boolean>(dig(teams, ...path) === value);
}
for (const [path, value] of digEntries(state, oneOf('todos', 'user', 'scores'), each)) {
  expectType<boolean>(dig(state, ...path) === value);
}
declare const seats: Record<number, [string, Map<Todo, Set<1>>]>;
for (const [path, value] of digEntries(seats, each, -1, each, each)) {
  expectType<boolean>(dig(seats, ...path) === value);
}
for (const [path, value] of digEntries(tree, deep, 'value')) {
  expectType<boolean>(dig(tree, ...path) === value);
  expectType<string>(formatPath(path));
}
// @ts-expect-error
digEntries(teams, each, each, 'aeg');

// A path of nothing but predicates.
expectType<number[]>(
  digAll(
    [[1]],
    (row) => row.length > 0,
    (cell) => cell > 0,
  ),
);
expectType<unknown[]>(digAll(state, ...some<unknown[]>()));

type Id = string & { brand: 'id' };
expectType<[[Id], User][]>(digEntries(some<Record<Id, User>>(), each));
