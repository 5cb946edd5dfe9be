import { each, oneOf, update, type DefaultMap } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { config, id, isCircle, mystery, shapes, some, state, user } from '../fixtures.js';
import type { Config, Shape, Square, State, Tag, User } from '../fixtures.js';

// What the updater sees.
update(state, ['todos', each, 'tags', -1], (tag, keys) => {
  expectType<Tag>(tag);
  expectType<['todos', number, 'tags', number]>(keys);
  return tag;
});
update(config, ['db', 'port'], (port) => {
  expectType<number | undefined>(port);
  return 1;
});
update(some<{ list?: string[] }>(), ['list', 0], (item) => {
  expectType<string>(item);
  return item;
});
update(state, ['byId', id], (trusted) => {
  expectType<User>(trusted);
  return trusted;
});
update(user, [oneOf('nick')], (nick) => {
  expectType<string>(nick);
  return nick;
});
update(mystery, ['a'], (value) => {
  expectType<unknown>(value);
  return value;
});

// A result that fits keeps the type.
expectType<State>(
  update(state, ['todos', (t) => t.id === 3, 'tags', (g) => g.hidden, 'name'], (n) => n.trim()),
);
expectType<State>(update(state, ['mode'], (mode) => (mode === 'dark' ? 'light' : 'dark')));
expectType<State>(update(state, ['mode'], () => 'dark'));
expectType<State>(update(state, ['todos', (t) => t.id === 3, 'status'], () => 'done'));
expectType<State>(update(state, ['todos', 0], (todo) => ({ ...todo, status: 'done' })));
expectType<State>(update(state, ['todos'], () => []));
expectType<State>(update(state, ['point'], ([x, y]) => [x + 1, y]));
expectType<State>(update(state, ['scores', each], Math.round));
expectType<State>(update(state, ['user'], <Same>(same: Same) => same));
expectType<User>(update(user, ['nick'], (nick) => nick ?? 'B'));
expectType<Config>(update(config, ['ui', 'theme'], () => 'dark'));
expectType<Shape[]>(update(shapes, [isCircle, 'radius'], (radius) => radius * 2));
expectType<Record<string, number>>(
  update(some<Record<string, number>>(), [id], (n: number | undefined) => (n ?? 0) + 1),
);
export const reducer = (before: State): State => update(before, ['mode'], () => 'dark');

// Any other retypes that place.
expectType<{ rows: { created: Date; n: 1 }[] }>(
  update(
    some<{ rows: { created: string; n: 1 }[] }>(),
    ['rows', each, 'created'],
    (text) => new Date(text),
  ),
);
expectType<{ a: string; b: number }>(update({ a: 1, b: 2 }, ['a'], String));
expectType<{ a: string }>(update({ a: 1 }, ['a'], () => 'x'));
expectType<(number | string)[]>(update([1, 2], [(n) => n > 1], String));
expectType<(number | string)[]>(update([1, 2], [0], String));
expectType<readonly string[]>(update(some<readonly number[]>(), [each], String));
expectType<[string, string]>(update(state.point, [0], String));
expectType<{ a: string; b: string }>(update({ a: 1, b: true }, [each], String));
expectType<Map<string, string>>(update(state.scores, [each], String));
expectType<Set<number>>(update(state.labels, [each], Number));
expectType<DefaultMap<string, number | string>>(
  update(some<DefaultMap<string, number>>(), [each], String),
);
expectType<(Square | { kind: 'circle'; radius: string })[]>(
  update(shapes, [isCircle, 'radius'], String),
);
expectType<{ a: { n: number }[] } | { a: undefined }>(
  update(some<{ a: { n: string }[] } | { a: undefined }>(), ['a', each, 'n'], Number),
);
// @ts-expect-error
expectAssignable<Config>(update(config, ['db', 'port'], () => 1));

// @ts-expect-error
update(state, ['user', 'nmae'], () => '');
// @ts-expect-error
update(state, ['user', 'name'], 'Bo');
// @ts-expect-error
update(state, ['user', 'name'], (name: number) => name);

// Inline guards, which the compiler reads only in its second check of the call.
expectType<Shape[]>(
  update(shapes, [(shape): shape is Square => shape.kind === 'square', 'side'], (side) => side * 2),
);
expectType<Shape[]>(
  update(shapes, [(shape): shape is Square => shape.kind === 'square', 'side'], Math.round),
);
expectType<(number | string)[]>(
  update(some<(number | string)[]>(), [(item): item is number => item === 1], Math.round),
);
expectType<('a' | 'b')[]>(update(some<('a' | 'b')[]>(), [(_item, at) => at > 1], () => 'a'));
expectType<number[][]>(
  update([[1]], [(row) => row.length > 0, (cell) => cell > 0], (cell) => cell + 1),
);
update(state, some<unknown[]>(), (value) => {
  expectType<unknown>(value);
  return value;
});
// @ts-expect-error
update(shapes, [(_shape, at) => at > 0, 'side'], () => 1);
// @ts-expect-error
update([1], [(n) => n > 0], (text: string) => text);

update(mystery, ['a', (_value, key) => key === 0], (value) => {
  expectType<unknown>(value);
  return value;
});

expectType<ReadonlyMap<1, string>>(update(some<ReadonlyMap<1, number>>(), [each], String));

export function mapItems<Item>(
  shelf: { items: Item[] },
  change: (item: Item) => Item,
): { items: Item[] } {
  return update(shelf, ['items', each], change);
}
