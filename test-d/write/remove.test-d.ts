import { each, oneOf, remove } from 'digwell';
import { expectType } from 'tsd';
import { config, id, index, keys, some, state, user } from '../fixtures.js';
import type { Config, State, User } from '../fixtures.js';

// Nothing required goes.
expectType<User>(remove(user, ['nick']));
expectType<Config>(remove(config, ['ui', 'theme']));
expectType<State>(remove(state, ['todos', 0]));
expectType<State>(remove(state, ['todos', (todo) => todo.status === 'done']));
expectType<State>(remove(state, ['todos', each, 'due']));
expectType<State>(remove(state, ['byId', id]));
expectType<State>(remove(state, ['scores', 'ada']));
expectType<State>(remove(state, ['labels', 'old']));
expectType<{ m?: Map<1, 1> }>(remove(some<{ m?: Map<1, 1> }>(), ['m', 1]));

// Something required goes.
expectType<{ email: string }>(remove(user, ['contact', 'phone']).contact);
expectType<{ host: string } | undefined>(remove(config, ['db', 'port']).db);
expectType<{ seats: { 5: string } }>(remove({ seats: { 4: 'a', 5: 'b' } }, ['seats', 4]));
expectType<{ a: number }[]>(remove([{ a: 1, b: 2 }], [each, 'b']));
expectType<({ a: number; b: number } | { a: number })[]>(remove([{ a: 1, b: 2 }], [0, 'b']));
expectType<{ c: number }>(remove({ a: 1, b: 2, c: 3 }, [oneOf('a', 'b')]));
expectType<{ a?: number; b?: number }>(remove({ a: 1, b: 2 }, [(n) => n > 1]));
expectType<{ a?: number; b?: number }>(remove({ a: 1, b: 2 }, [oneOf(some<'a' | 'b'>())]));
expectType<{ a: number } | { b: number }>(remove({ a: 1, b: 2 }, [some<'a' | 'b'>()]));
expectType<[string]>(remove(state.point, [0]));
expectType<[number]>(remove(state.point, [-1]));
expectType<(string | number)[]>(remove(state.point, [index]));
expectType<unknown>(remove(state, keys));

// @ts-expect-error
remove(user, ['nikc']);
// @ts-expect-error
remove(user, []);
// @ts-expect-error
remove(state, ['todos', 'length']);

declare class Row extends Array<number> {
  title: string;
}
expectType<Row>(remove(some<Row>(), [0]));

// Which elements are left depends on whether the optional one was there.
expectType<(1 | 2 | 3 | undefined)[]>(remove(some<[1, 2, 3?]>(), [0]));
