import { each, formatPath, formatPointer, get, parsePath, parsePointer } from 'digwell';
import { append, dig, put, remove, set, setInPlace, update } from 'digwell';
import type { Dig, PathError, PathsOf } from 'digwell';
import { expectType } from 'tsd';
import { id, index, mystery, some, state, user } from '../fixtures.js';
import type { State, User } from '../fixtures.js';

expectType<string>(get(state, 'user.contact.email'));
expectType<number | undefined>(get(state, 'todos[0].id'));
expectType<number | undefined>(get(state, 'todos.0.id'));
expectType<string>(get(state, 'point[-1]'));
expectType<string | undefined>(get(state, 'todos[*].tags[*].name'));
expectType<number | undefined>(get(state, 'scores.ada'));
expectType<number>(get({ a: { 'x.y': 1 } }, 'a["x.y"]'));
expectType<State>(get(state, ''));
expectType<string>(get(state, ['user', 'name']));
expectType<string | null>(get(user, some<'name' | 'contact.phone'>()));
expectType<number | undefined>(get(state, `todos[${index}].id`));
expectType<number | undefined>(get(state, `todos.${index}.id`));
expectType<string | undefined>(get(state, `byId.${id}.name`));
expectType<User | undefined>(get(state, `byId.${id}`));
expectType<unknown>(get(state, id));
expectType<unknown>(get(mystery, 'a.b'));
expectType<string>(some<Dig<State, 'user.name'>>());
// @ts-expect-error
get(state, 'user.nmae');
// @ts-expect-error
get(state, 'user.name.length');
// @ts-expect-error
get(state, 'todos.007');
// @ts-expect-error
get(state, 'todos[0');
// @ts-expect-error
get(state, 'byId..name');
// @ts-expect-error
get(state, `byId.${id}.nmae`);
// @ts-expect-error
get(mystery, 'a..b');
// @ts-expect-error
get(user, some<'name' | 'nmae'>());
// @ts-expect-error
get(state, 5);

export function emailOf<Account extends User>(account: Account): [Account, string] {
  return [account, get(account, 'contact.email')];
}

expectType<State>(set(state, 'todos[*].status', 'done'));
expectType<State>(update(state, 'todos[0].id', (n) => n + 1));
expectType<State>(append(state, 'todos[-1].tags', { name: 'a', hidden: false }));
expectType<State>(remove(state, 'todos[0]'));
expectType<State>(setInPlace(state, 'user.name', 'Bo'));
expectType<{ a: { b: number }[] }>(put({}, 'a[0].b', 1));
expectType<unknown>(set(state, id, 1));
// @ts-expect-error
set(state, 'user.name', 1);
// @ts-expect-error
set(state, 'user.nmae', 'Bo');
// @ts-expect-error
put({}, 'a..b', 1);
// @ts-expect-error
remove(state, '');

expectType<['a', 0, 'x.y', typeof each]>(parsePath('a[0]["x.y"][*]'));
expectType<(string | number | typeof each)[]>(parsePath(id));
expectType<string>(dig(state, ...parsePath('user.name')));
expectType<string>(formatPath(['a', 0, each]));
expectType<string[]>(parsePointer('/a/0'));
expectType<string>(formatPointer(['a', 0]));
// @ts-expect-error
parsePath(['a']);
// @ts-expect-error
formatPath(['a', () => true]);
// @ts-expect-error
formatPointer([each]);
// @ts-expect-error
parsePointer(1);

// A member of a string enum is a key by its value.
enum Colour {
  Red = 'r',
}
const tally = some<{ by: Record<Colour, number> }>();
expectType<number>(get(tally, 'by.r'));
expectType<number>(dig(tally, 'by', 'r'));
expectType<typeof tally>(set(tally, 'by.r', 1));
expectType<'by.r'>(some<PathsOf<typeof tally, number>>());
// @ts-expect-error
set(tally, 'by["r"]', 'oops');

expectType<string>(formatPath(some<PathError>().path));
