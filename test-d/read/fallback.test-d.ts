import { get, type ValidPath } from 'digwell';
import { expectType } from 'tsd';
import { config, id, mystery, some, state, type Config, type Tag } from '../fixtures.js';

expectType<number>(get(config, 'db.port', 5432));
expectType<string>(get(state, ['byId', id, 'nick'], ''));
expectType<number | 'none'>(get(config, 'db.port', 'none'));
expectType<number | null>(get(config, 'db.port', null));
expectType<unknown>(get(mystery, 'a', 1));

// A fallback that fits adds nothing.
expectType<Tag[]>(get(state, 'todos[0].tags', []));
expectType<'open' | 'done'>(get(state, 'todos[0].status', 'open'));

// `null` is kept, and so is an `undefined` of the fallback.
expectType<string | null>(get(state, 'user.contact.phone', ''));
expectType<number | undefined>(get(config, 'db.port', some<number | undefined>()));
expectType<number | undefined>(get(config, 'db.port', undefined));

// @ts-expect-error
get(config, 'db.prot', 5432);
// @ts-expect-error
get(config, 'db.port', 1, 2);

function setting<const Path extends string>(path: ValidPath<Config, Path>) {
  return get(config, path, null);
}
expectType<number | null>(setting('db.port'));

// The `undefined` of a caller's own type goes too.
const orNone = <T, Key extends keyof T>(data: T, key: Key) => get(data, [key], 'none');
expectType<string>(orNone(some<{ nick?: string }>(), 'nick'));
export const firstOr = <T>(list: T[], other: T): T => get(list, [0], other);

// A fallback that fits the constraint need not fit the caller's type.
const statusOf = <T extends { status?: string }>(item: T) => get(item, 'status', 'none');
expectType<'open' | 'none'>(statusOf(some<{ status?: 'open' }>()));
export function themed<T extends { ui?: { theme?: string } }>(item: T): [T, string | undefined] {
  return [item, get(item, 'ui', {}).theme];
}
