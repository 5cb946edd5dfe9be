import {
  appendInPlace,
  each,
  prependInPlace,
  removeInPlace,
  setInPlace,
  updateInPlace,
} from 'digwell';
import { expectType } from 'tsd';
import { config, id, keys, some, state, user } from '../fixtures.js';
import type { Config, State, User } from '../fixtures.js';

expectType<User>(setInPlace(user, ['nick'], 'B'));
expectType<Config>(setInPlace(config, ['ui', 'theme'], 'dark'));
expectType<State>(setInPlace(state, ['todos', (todo) => todo.id === 3, 'status'], 'done'));
expectType<State>(setInPlace(state, keys, 'unchecked'));
expectType<State>(updateInPlace(state, ['todos', each, 'id'], (n) => n + 1));
expectType<State>(updateInPlace(state, ['mode'], () => 'dark'));
expectType<State>(removeInPlace(state, ['byId', id]));
expectType<State>(removeInPlace(state, ['todos', 0, 'due']));
expectType<State>(appendInPlace(state, ['labels'], 'new'));
expectType<number[]>(prependInPlace([1], [], 0));

// The type may not change.
// @ts-expect-error
setInPlace(user, ['name'], 1);
// @ts-expect-error
setInPlace(user, [], user);
// @ts-expect-error
setInPlace(config, ['db', 'port'], 1);
// @ts-expect-error
updateInPlace(user, ['name'], (name) => name.length);
// @ts-expect-error
removeInPlace(user, ['name']);
// @ts-expect-error
removeInPlace(user, ['contact', each]);
// @ts-expect-error
removeInPlace(state, ['point', 0]);
// @ts-expect-error
appendInPlace(state, ['labels'], 1);
// @ts-expect-error
prependInPlace(state, ['labels'], 'new');

// `readonly` is respected, and as shallow as the compiler's own.
interface Locked {
  readonly id: number;
  readonly inner: { n: number };
  readonly maybe?: { n: number };
  readonly open: number[];
  list: readonly number[];
  map: ReadonlyMap<string, number>;
  set: ReadonlySet<string>;
  record: Readonly<Record<string, number>>;
}
const locked = some<Locked>();
expectType<Locked>(setInPlace(locked, ['inner', 'n'], 1));
expectType<Locked>(setInPlace(locked, ['list'], [1]));
expectType<Locked>(appendInPlace(locked, ['open'], 1));
// @ts-expect-error
setInPlace(locked, ['id'], 1);
// @ts-expect-error
setInPlace(locked, ['maybe', 'n'], 1);
// @ts-expect-error
updateInPlace(locked, ['list', each], (n) => n);
// @ts-expect-error
setInPlace(locked, ['map', 'a'], 1);
// @ts-expect-error
setInPlace(locked, ['record', 'a'], 1);
// @ts-expect-error
setInPlace(locked, ['record', each], 1);
// @ts-expect-error
removeInPlace(locked, ['maybe']);
// @ts-expect-error
appendInPlace(locked, ['list'], 1);
// @ts-expect-error
appendInPlace(locked, ['set'], 'a');
// @ts-expect-error
prependInPlace(locked.list, [], 1);

// A removal creates nothing, so it may pass a parent that could not be created.
type Sparse = { m?: Map<string, 1>; readonly a?: { keep: 1; go?: 1 } };
expectType<Sparse>(removeInPlace(some<Sparse>(), ['m', 'a']));
expectType<Sparse>(removeInPlace(some<Sparse>(), ['a', 'go']));
