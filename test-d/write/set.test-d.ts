import { each, oneOf, set, type DefaultMap } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import {
  config,
  id,
  index,
  isCircle,
  json,
  keys,
  mystery,
  shapes,
  some,
  state,
  tree,
  user,
} from '../fixtures.js';
import type { Circle, Config, Json, Shape, State, Tree, User } from '../fixtures.js';

// The input's own type.
expectType<State>(set(state, ['user', 'name'], 'Bo'));
expectType<State>(set(state, ['mode'], 'dark'));
expectType<State>(set(state, ['user', 'contact', 'phone'], null));
expectType<State>(set(state, ['todos', index, 'due'], new Date()));
expectType<State>(set(state, ['todos', 0], { id: 1, status: 'open', tags: [] }));
expectType<State>(set(state, ['point', -1], 'a'));
expectType<State>(set(state, ['byId', id, 'name'], 'Bo'));
expectType<State>(set(state, ['scores', 'ada'], 1));
expectType<State>(set(state, ['labels', 'old'], 'new'));
expectType<State>(set(state, [], state));
expectType<Tree>(set(tree, ['children', 0, 'children', 1, 'value'], 1));
expectType<Json[]>(set(some<Json[]>(), [0], json));
type Groups = DefaultMap<string, { n: number }>;
expectType<Groups>(set(some<Groups>(), ['a', 'n'], 1));
expectType<{ readonly a: readonly number[] }>(
  set(some<{ readonly a: readonly number[] }>(), ['a', 0], 1),
);
// @ts-expect-error
set(state, ['user', 'nmae'], 'Bo');
// @ts-expect-error
set(state, ['user', 'name'], 1);
// @ts-expect-error
set(state, ['mode'], 'dim');
// @ts-expect-error
set(state, ['user', 'contact'], { email: '', phone: null, fax: '' });
// @ts-expect-error
set(state, ['todos', 0], undefined);
// @ts-expect-error
set(state, ['todos', 'length'], 0);
// @ts-expect-error
set(state, ['todos', 1.5, 'id'], 0);
// @ts-expect-error
set(state, ['point', 0], 'a');
// @ts-expect-error
set(state, ['point', 2], 1);
// @ts-expect-error
set(state, ['point', index], 1);
// @ts-expect-error
set(state, ['user', 'name', 'first'], 'Bo');
// @ts-expect-error
set(some<{ a: null }>(), ['a', 'b'], 1);

// Optional members become known present.
expectType<{ name: string; nick: string; contact: User['contact'] }>(set(user, ['nick'], 'B'));
expectType<{ theme: string }>(set(config, ['ui', 'theme'], 'dark').ui);
expectAssignable<Config>(set(config, ['ui', 'theme'], 'dark'));
expectAssignable<Config>(set(config, ['db'], { host: '', port: 1 }));
expectType<{ a: { b: number } }>(set(some<{ a: { b: number } | null }>(), ['a', 'b'], 1));
expectType<{ a: number[] }>(set(some<{ a?: number[] }>(), ['a', 0], 1));
expectType<{ readonly a: 1 }>(set(some<{ readonly a?: 1 }>(), ['a'], 1));
type Loose = { a?: string | undefined };
expectType<Loose>(set(some<Loose>(), ['a'], some<string | undefined>()));

// A parent that may be created lacks its other members.
expectType<{ host?: string; port: number }>(set(config, ['db', 'port'], 1).db);
// @ts-expect-error
expectAssignable<Config>(set(config, ['db', 'port'], 1));
// @ts-expect-error
expectAssignable<Config[]>(set(some<Config[]>(), [each, 'db', 'port'], 1));
declare const configs: Record<string, Config>;
// @ts-expect-error
expectAssignable<Record<string, Config>>(set(configs, [id, 'db', 'port'], 1));
// @ts-expect-error
expectAssignable<{ at?: [1, 2] }>(set(some<{ at?: [1, 2] }>(), ['at', 0], 1));
expectType<Config>(set(config, [oneOf('db'), 'port'], 1));

// A Map or Set is never invented, nor an object where an array belongs.
// @ts-expect-error
set(some<{ m?: Map<string, 1> }>(), ['m', 'a'], 1);
// @ts-expect-error
set(some<{ a?: { m: Map<string, 1> } }>(), ['a', 'm', 'a'], 1);
// @ts-expect-error
set(some<{ list?: 1[] }>(), ['list', '0'], 1);
expectType<{ m?: Map<string, 1> }>(set(some<{ m?: Map<string, 1> }>(), ['m', each], 1));

// Through a union, the key is on every member and the value fits them all.
type Pet = { kind: 'cat'; age: number | null } | { kind: 'dog'; age: number; bark: 1 };
expectType<Pet>(set(some<Pet>(), ['age'], 3));
// @ts-expect-error
set(some<Pet>(), ['age'], null);
// @ts-expect-error
set(some<Pet>(), ['bark'], 1);
// @ts-expect-error
set(some<Pet>(), ['kind'], 'cat');
// @ts-expect-error
set(some<{ a: string | { b: 1 } }>(), ['a', 'b'], 1);
// @ts-expect-error
set({ a: 1, b: '' }, [some<'a' | 'b'>()], 1);

// Selectors.
expectType<State>(set(state, ['todos', each, 'status'], 'done'));
expectType<State>(set(state, ['todos', (todo) => todo.id === 3, 'due'], new Date()));
expectType<State>(set(state, ['byId', oneOf(id), 'nick'], 'B'));
expectType<State>(set(state, ['user', 'contact', each], ''));
expectType<Shape[]>(set(shapes, [isCircle, 'radius'], 1));
expectType<Shape[]>(set(shapes, [each, oneOf('radius', 'side')], 1));
// @ts-expect-error
set(shapes, [each, 'radius'], 1);
// @ts-expect-error
set(state, ['user', 'contact', each], null);
// @ts-expect-error
set(state, ['point', each], 1);
// @ts-expect-error
set(state, ['user', oneOf('name', 'nikc')], '');
// @ts-expect-error
set(state, ['todos', (todo: User) => !todo.name, 'id'], 1);

// Nothing is checked against what is known only at run time.
expectType<unknown>(set(mystery, ['a', 0], 1));
expectType<unknown>(set(state, keys, 1));
expectType<{ body: unknown }>(set(some<{ body: unknown }>(), ['body', 'a'], 1));

// Inline predicates, which the compiler reads only in its second check of the call.
expectType<Shape[]>(
  set(shapes, [(shape): shape is Circle => shape.kind === 'circle', 'kind'], 'circle'),
);
// @ts-expect-error
set(state, ['todos', (todo) => todo.id === 3, 'status'], 'late');
// @ts-expect-error
set([1], [(n) => n > 0], 'a');

// Where a key may mean several elements of a tuple, the value fits them all.
expectType<[string, ...number[]]>(set(some<[string, ...number[]]>(), [5], 1));
// @ts-expect-error
set(some<[string, number?]>(), [-1], 'x');
// @ts-expect-error
set(some<{ x: { b: Date }; y: [number] }>(), [each, oneOf('b')], 'wrong');

// A Map's key type is not its value type.
// @ts-expect-error
set(state, ['scores', 'ada'], 'x');

// A write may end at a type parameter.
interface Shelf<Item> {
  top: Item;
  items: Item[];
  byId: Record<string, Item>;
}
export function stock<Item>(shelf: Shelf<Item>, item: Item): Shelf<Item>[] {
  // @ts-expect-error
  set(shelf, ['top'], 1);
  return [
    set(shelf, ['top'], item),
    set(shelf, ['items', 0], item),
    set(shelf, ['byId', id], item),
  ];
}

// A guard rules members out, so the value need not fit those.
declare function isText(value: string | number): value is string;
expectType<{ a: string; n: number }>(set({ a: '', n: 1 }, [isText], 'x'));

// Before a number a write creates an array or throws, so a record by id must be there.
declare const seats: { byId?: Record<number, string> };
expectType<{ byId: Record<number, string> }>(set(seats, ['byId', `${index}`], 'x'));
// @ts-expect-error
set(seats, ['byId', index], 'x');
