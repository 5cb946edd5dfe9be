/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they are what is tested */
import {
  append,
  appendInPlace,
  deep,
  dig,
  digAll,
  digOrThrow,
  each,
  get,
  has,
  omit,
  pick,
  prepend,
  put,
  remove,
  removeInPlace,
  set,
  setInPlace,
  unchecked,
  update,
  updateInPlace,
  type DeepOptional,
  type ValidPath,
  type ValueAt,
} from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { config, id as name, keys, some, state, tree, user } from '../fixtures.js';
import type { Config, State, Tree, User } from '../fixtures.js';

const either = some<string | string[]>();

// A write keeps the type, and takes any value.
expectType<User>(set(user, unchecked(name), 1));
expectType<User>(set(user, unchecked(keys), 1, { ifMissing: 'force' }));
expectType<User>(set(user, unchecked(either), 1));
expectType<User>(put(user, unchecked(name), 1));
expectType<User>(append(user, unchecked(name), 1));
expectType<User>(prepend(user, ['contact', unchecked(name)], 1));
expectType<User>(remove(user, unchecked('name')));
expectType<User>(remove(user, ['contact', unchecked(name)]));
expectType<User>(setInPlace(user, unchecked(name), 1));
expectType<User>(updateInPlace(user, ['contact', unchecked(name)], () => 1));
expectType<User>(appendInPlace(user, [deep, unchecked(name)], 1));
expectType<User>(removeInPlace(user, ['contact', unchecked(name)]));
expectType<Config>(set(config, ['db', unchecked(name)], 1));
expectType<State>(set(state, ['user', ...unchecked(keys)], 1));
expectType<State>(set(state, ['todos', (todo) => todo.id === 1, unchecked(name)], 1));
expectType<User>(
  update(user, unchecked(name), (value) => {
    expectType<unknown>(value);
    return 1;
  }),
);
// @ts-expect-error: the keys before a marked one are still checked
set(state, ['usr', unchecked(name)], 1);
// @ts-expect-error: and those before a marked list
set(state, ['usr', ...unchecked(keys)], 1);
// @ts-expect-error: a number is no path
unchecked(1);

// A read gives `unknown`.
expectType<unknown>(get(user, unchecked(name)));
expectType<unknown>(get(user, unchecked(either), ''));
expectType<unknown>(dig(state, 'byId', unchecked(name)));
expectType<unknown>(digOrThrow(user, ...unchecked(keys)));
expectType<unknown[]>(digAll(state, 'todos', each, unchecked(name)));
expectType<boolean>(has(user, unchecked(name)));
// @ts-expect-error: there is no key 'usr'
dig(state, 'usr', unchecked(name));

// `pick` and `omit` make members optional at every depth.
type SomeOfUser = {
  name?: string;
  nick?: string;
  contact?: { email?: string; phone?: string | null };
};
expectType<SomeOfUser>(omit(user, ...unchecked(keys)));
expectType<SomeOfUser>(pick(user, ...unchecked(keys)));
expectType<SomeOfUser>(omit(user, unchecked('legacy')));
expectType<Record<string, SomeOfUser>>(omit(state.byId, ...unchecked(keys)));
expectType<DeepOptional<Tree>>(pick(tree, ...unchecked(keys)));
expectAssignable<{ home?: URL; at?: Date }>(omit(some<{ home: URL; at: Date }>(), unchecked(name)));
expectType<string>(pick(user, 'name', ...unchecked(keys)).name);
expectType<string>(omit(user, ['contact', unchecked(name)]).name);
expectType<{ email?: string; phone?: string | null }>(
  omit(user, ['contact', unchecked(name)]).contact,
);
// @ts-expect-error: what a checked path takes out stays out
expectAssignable<unknown>(omit(user, 'name', ...unchecked(keys)).name);
// @ts-expect-error: a list has to be spread
omit(user, unchecked(keys));
// @ts-expect-error: a list has to be spread
pick(user, unchecked(keys));

export function generic<Data, Own extends User, Key extends keyof Own>(
  data: Data,
  own: Own,
  key: Key,
) {
  expectType<Data>(set(data, unchecked(name), 1, { ifMissing: 'force' }));
  expectType<Data>(update(data, [unchecked(name)], () => 1));
  expectType<Data>(append(data, unchecked(name), 1));
  expectType<Data>(remove(data, unchecked(either)));
  expectType<Data>(removeInPlace(data, unchecked(keys)));
  expectType<Own>(set(own, [key, unchecked(name)], 1));
  expectType<unknown>(get(data, unchecked(name)));
  expectAssignable<DeepOptional<Data>>(omit(data, ...unchecked(keys)));
  expectAssignable<string | undefined>(pick(own, ...unchecked(keys)).name);
}

const assign = <const Path extends string>(
  path: ValidPath<User, Path, 'set'>,
  value: ValueAt<User, Path>,
) => set(user, path, value);
expectType<User>(assign(unchecked(name), 1));

// Unmarked text checks nothing, so only `any` comes through it.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-assignment */
const [anything, bag] = [some<any>(), some<Record<string, any>>()];
expectType<unknown>(set(user, name, 1));
expectType<unknown>(omit(user, ...keys));
expectType<unknown>(get(state.byId, name));
expectType<any>(get(anything, name));
expectType<any>(omit(anything, name));
expectType<any>(pick(anything, ...keys));
expectType<any>(set(anything, name, 1));
expectType<any>(get(bag, name));
expectType<any>(get(bag, unchecked(name)));
expectType<any>(omit(bag, ...keys));
expectType<any>(remove(bag, name));
/* eslint-enable @typescript-eslint/no-explicit-any */

// Forcing creates parents, as the default does.
expectType<State>(set(state, 'todos[3].id', 1, { ifMissing: 'force' }));
// @ts-expect-error: db would have no host
expectAssignable<Config>(set(config, 'db.port', 1, { ifMissing: 'force' }));
// @ts-expect-error: the value is still checked
set(state, 'todos[3].id', 'x', { ifMissing: 'force' });
// @ts-expect-error: a literal has one spelling
get(user, 'contact[email]');
