import { dig, digOrThrow, DefaultMap, ValueMap, type Dig } from 'digwell';
import type { Object as Toolbelt } from 'ts-toolbelt';
import { expectType } from 'tsd';
import { config, id, index, json, keys, mystery, some, state, tree, user } from '../fixtures.js';
import type { Config, Json, State, Todo, Tree, User } from '../fixtures.js';

// Objects.
expectType<State>(dig(state));
expectType<string>(dig(state, 'user', 'contact', 'email'));
expectType<string | null>(dig(user, 'contact', 'phone'));
expectType<string | undefined>(dig(user, 'nick'));
expectType<number | undefined>(dig(config, 'db', 'port'));
expectType<number | undefined>(dig(some<{ a: { b: number } | null }>(), 'a', 'b'));
expectType<string | undefined>(dig(some<User | undefined>(), 'name'));
expectType<number>(dig({ 'a.b': 1 }, 'a.b'));
expectType<string>(dig({ 4: 'a' }, 4));
expectType<string>(dig({ 4: 'a' }, '4'));
expectType<string>(dig({ '4': 'a' }, 4));
expectType<string>(dig({ constructor: 'Ford' }, 'constructor'));
declare const secret: unique symbol;
expectType<number>(dig(some<{ [secret]: number }>(), secret));
expectType<string | number>(dig({ a: 1, b: '' }, some<'a' | 'b'>()));
// @ts-expect-error
dig(user, 'contact', 'emial');
// @ts-expect-error
dig(user, 'toString');
// @ts-expect-error
dig(user, id);
// @ts-expect-error
dig(user, some<'name' | 'nmae'>());
// @ts-expect-error
dig(user, undefined);
// @ts-expect-error
dig(some<{ lo?: number; hi?: number }>(), 'mid');

// Index signatures may miss; the names beside them do not.
expectType<string | undefined>(dig(state, 'byId', id, 'name'));
expectType<User | undefined>(dig(state, 'byId', 'ada'));
expectType<User | undefined>(dig(state, 'byId', 7));
expectType<User | undefined>(dig(state, 'byId', 'toString'));
expectType<1>(dig(some<{ one: 1; [key: string]: number }>(), 'one'));
expectType<string | undefined>(dig(some<Record<number, string>>(), index));
expectType<string | undefined>(dig(some<{ id: 1; [key: `data-${string}`]: string }>(), 'data-x'));
expectType<number>(dig(some<Record<'a' | 'b', number>>(), 'a'));
// @ts-expect-error
dig(some<Record<number, string>>(), 'a');

// Arrays.
expectType<Todo | undefined>(dig(state, 'todos', 0));
expectType<number | undefined>(dig(state, 'todos', -1, 'id'));
expectType<number | undefined>(dig(state, 'todos', index, 'id'));
expectType<number | undefined>(dig(state, 'todos', '12', 'id'));
expectType<number | undefined>(dig(some<readonly number[]>(), some<number & { brand: 1 }>()));
expectType<number>(dig(state, 'todos', 'length'));
// @ts-expect-error
dig(state, 'todos', 'map');
// @ts-expect-error
dig(state, 'todos', '01');
// @ts-expect-error
dig(state, 'todos', '-1');

// Tuples.
expectType<number>(dig(state, 'point', 0));
expectType<string>(dig(state, 'point', '1'));
expectType<string>(dig(state, 'point', -1));
expectType<number>(dig(state, 'point', -2));
expectType<2>(dig(state, 'point', 'length'));
expectType<string | number | undefined>(dig(state, 'point', index));
expectType<2 | undefined>(dig(some<[1, 2?]>(), 1));
expectType<1 | 2 | undefined>(dig(some<[1, (2 | undefined)?]>(), -1));
expectType<2 | 3>(digOrThrow(some<[1, 2, 3?]>(), -1));
expectType<2 | undefined>(dig(some<[1, ...2[]]>(), 5));
expectType<2 | 3>(dig(some<[1, 2, ...3[]]>(), -1));
expectType<2>(dig(some<[...1[], 2]>(), -1));
expectType<1 | undefined>(dig(some<[...1[], 2]>(), -2));
expectType<1 | 2>(dig(some<[...1[], 2]>(), 0));
// @ts-expect-error
dig(state, 'point', 2);
// @ts-expect-error
dig(state, 'point', -3);

// Maps and Sets.
expectType<number | undefined>(dig(state, 'scores', 'ada'));
expectType<number | undefined>(dig(state, 'scores', 'size'));
expectType<string | undefined>(dig(state, 'labels', 'urgent'));
expectType<string | undefined>(dig(some<ReadonlyMap<Todo, User>>(), some<Todo>(), 'name'));
expectType<string | undefined>(dig(some<ValueMap<[number, number], string>>(), [120, 240]));
expectType<number | undefined>(dig(some<DefaultMap<string, number[]>>(), 'a', 0));
// @ts-expect-error
dig(state, 'scores', 1);
// @ts-expect-error
dig(some<Set<'a'>>(), 'b');

// Leaves.
expectType<Date | undefined>(dig(state, 'todos', 0, 'due'));
// @ts-expect-error
dig(state, 'todos', 0, 'due', 'getTime');
// @ts-expect-error
dig(user, 'name', 'length');
// @ts-expect-error
dig(some<{ bytes: Uint8Array }>(), 'bytes', 0);
// @ts-expect-error
dig(some<{ run: () => void }>(), 'run', 'name');
// @ts-expect-error
dig(some<{ later: Promise<User> }>(), 'later', 'then');
// @ts-expect-error
dig(some<WeakMap<object, 1>>(), 'get');
// @ts-expect-error
dig(some<{ nothing: null }>(), 'nothing', 'a');

// A key on some members of a union.
type Payer = { pay: { iban: string } } | { pay: { pan: number } };
expectType<string | undefined>(dig(some<Payer>(), 'pay', 'iban'));
expectType<number | undefined>(dig(some<{ a: string | { n: number } }>(), 'a', 'n'));
// @ts-expect-error
dig(some<Payer>(), 'pay', 'bic');

// What is known only at run time.
expectType<unknown>(dig(mystery, 'a', 0));
expectType<unknown>(dig(mystery, mystery));
expectType<unknown>(dig(some<{ body: unknown }>(), 'body', 'a'));
expectType<unknown>(dig(state, ...keys));
expectType<unknown>(dig(state, 'user', ...keys));
// eslint-disable-next-line @typescript-eslint/no-explicit-any
expectType<any>(dig(JSON.parse(''), 'a', 0));
// @ts-expect-error
dig(state, 'usre', ...keys);

// Recursive types.
expectType<Json | undefined>(dig(json, 'a', 0, 'b'));
expectType<number | undefined>(dig(tree, 'left', 'children', 0, 'left', 'value'));
const nine = ['left', 'children', 0, 'left', 'children', -1, 'left', 'children', 2] as const;
expectType<Tree[] | undefined>(dig(tree, ...nine, ...nine, ...nine, 'left', 'left', 'children'));
// @ts-expect-error
dig(tree, ...nine, ...nine, ...nine, 'left', 'left', 'childs');

// Generic data.
export function emailOf<Account extends User>(account: Account): [Account, string] {
  // @ts-expect-error
  dig(account, 'nmae');
  // @ts-expect-error
  dig(account, 'contact', 'emial');
  const name: string = dig(account, 'name');
  return [account, name + dig(account, 'contact', 'email')];
}

expectType<number>(digOrThrow(config, 'db', 'port'));
expectType<string | null>(digOrThrow(state, 'byId', id, 'contact', 'phone'));
expectType<unknown>(digOrThrow(mystery, 'a'));
// @ts-expect-error
digOrThrow(config, 'db', 'prot');

// A second opinion, where ts-toolbelt means the same.
expectType<Toolbelt.Path<State, ['user', 'contact']>>(some<Dig<State, ['user', 'contact']>>());
expectType<Toolbelt.Path<Config, ['db', 'port']>>(dig(config, 'db', 'port'));
expectType<Toolbelt.Path<State, ['point', 1]>>(dig(state, 'point', 1));
expectType<Toolbelt.Path<Payer, ['pay', 'iban']>>(dig(some<Payer>(), 'pay', 'iban'));

// What only looks like a Map, and a Map that takes any key.
interface SearchParams extends ReadonlyMap<string, string> {
  getAll(name: string): string[];
}
expectType<number>(dig(some<SearchParams>(), 'size'));
expectType<1 | undefined>(dig(some<Map<unknown, 1>>(), mystery));

// More leaves.
// @ts-expect-error
dig(/a/, 'source');
// @ts-expect-error
dig(new ArrayBuffer(1), 'byteLength');
