import { each, oneOf, put } from 'digwell';
import type { Object as Toolbelt } from 'ts-toolbelt';
import { expectAssignable, expectType } from 'tsd';
import { config, id, keys, some, state, user, type Json, type User } from '../fixtures.js';

// New keys.
expectType<{ ui: { theme: string } }>(put({}, ['ui', 'theme'], 'dark'));
expectType<{ a: number; b: boolean }>(put({ a: 1 }, ['b'], true));
expectType<{ list: { n: number }[] }>(put({}, ['list', 0, 'n'], 1));
expectType<{ car: { constructor: string } }>(put({}, ['car', 'constructor'], 'Ford'));
expectType<{ a: number }>(put(undefined, ['a'], 1));
expectType<{ a: { b: number } }>(put({ a: null }, ['a', 'b'], 1));
expectType<{ by: { [key: string]: number } }>(put({}, ['by', id], 1));
expectType<{ a: number } | { b: number }>(put({}, [some<'a' | 'b'>()], 1));
expectType<[number, string, boolean]>(put(state.point, [2], true));
expectType<number | undefined>(put({}, ['a', 'b'], some<number | undefined>()).a?.b);

// Other types.
expectType<User>(put(user, ['name'], 'Bo'));
expectType<{ email: number; phone: string | null }>(put(user, ['contact', 'email'], 1).contact);
expectType<[number, boolean]>(put(state.point, [-1], true));
expectType<(number | string)[]>(put([1, 2], [0], 'a'));
expectType<string[]>(put([1, 2], [each], 'a'));
expectType<{ [key: string]: number | string }>(put(some<Record<string, number>>(), ['a'], 'x'));
expectType<Map<string, number | string>>(put(state.scores, ['a'], 'x'));
expectType<{ a: string; b: number }>(put({ a: 1, b: 2 }, [oneOf('a')], 'x'));
expectType<{ n: number; seen: boolean }[]>(put([{ n: 1 }], [each, 'seen'], true));
expectType<{ host?: string; port?: number; pool: number }>(put(config, ['db', 'pool'], 1).db);
expectType<{ k: 1; n: number } | { k: 2; n: number }>(put(some<{ k: 1 } | { k: 2 }>(), ['n'], 1));
expectType<string>(put(user, [], 'x'));
expectType<unknown>(put(user, keys, 1));

// What is sure to fail at run time.
// @ts-expect-error
put(user, ['name', 'first'], 'Bo');
// @ts-expect-error
put({}, ['users', 900000000, 'name'], 'Bo');
// @ts-expect-error
put(state, ['todos', 'first'], 1);
// @ts-expect-error
put(state.point, [3], 1);
// @ts-expect-error
put(some<{ m?: Map<string, 1> }>(), ['m', 'a'], 1);

// A second opinion.
type Nested = { a: { b: number; c: string }; d: boolean };
expectType<Toolbelt.P.Update<Nested, ['a', 'b'], Date>>(
  put(some<Nested>(), ['a', 'b'], new Date()),
);

// Nothing is created on the way to a selector, so what was optional stays so.
expectType<{ a?: string[] }>(put(some<{ a?: number[] }>(), ['a', each], 's'));

// A new key shows inside a Map.
type Maybe = { b?: string };
expectType<Map<string, Maybe | { b?: string; z: number }>>(
  put(some<Map<string, Maybe>>(), ['k', 'z'], 1),
);

type Sometimes = { t: 1 } | { t: 2; b?: number[] };
expectType<{ t: 1 } | { t: 2; b?: string[] }>(put(some<Sometimes>(), ['b', each], 's'));

// On a union, `put` may try where only some members have a place.
expectAssignable<Json>(put(some<Json>(), ['a', 'b'], 1));
expectType<{ list: { n: number }[] }>(put({ list: [] as never[] }, ['list', 0, 'n'], 1));

// `undefined` one past the end adds nothing.
expectType<[number, (Date | undefined)?]>(put(some<[number]>(), [1], some<Date | undefined>()));

// A member that cannot take the key throws, so only what a `null` turns into is left.
expectType<{ a: { b: number } }>(put(some<{ a: Date | [1] | null }>(), ['a', 'b'], 1));
expectType<([1] | { b: string })[]>(put(some<([1] | { b: 1 })[]>(), [each, oneOf('b')], 's'));

// `any` is taken to be present, where `unknown` may be `undefined`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
expectType<{ a: any }>(put({}, ['a'], JSON.parse('1')));
expectType<{ a?: unknown }>(put({}, ['a'], some<unknown>()));

// A new key may follow an inline predicate.
expectType<({ id: number } | { id: number; chosen: boolean })[]>(
  put([{ id: 1 }], [(row) => row.id === 1, 'chosen'], true),
);
// @ts-expect-error
put([{ id: 1 }], [(row) => row.id === 1, 'id', 'below'], true);
