import { each, set, setInPlace, update, updateInPlace } from 'digwell';
import type { Updater, ValidPath, ValueAt } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { config, id, index, keys, some, state, type Config, type State } from '../fixtures.js';

// Nothing is invented, so the type stays.
expectType<Config>(set(config, 'db.port', 1, { ifMissing: 'skip' }));
expectType<Config>(set(config, ['ui', 'theme'], 'dark', { ifMissing: 'throw' }));
expectType<Config[]>(set(some<Config[]>(), [each, 'db', 'port'], 1, { ifMissing: 'skip' }));
expectType<Config>(setInPlace(config, 'db.port', 1, { ifMissing: 'throw' }));
expectType<Config | null>(set(some<Config | null>(), 'name', '', { ifMissing: 'skip' }));
expectType<Config>(set(config, 'db.port', 1, some<{ ifMissing: 'skip' | 'throw' }>()));
expectType<unknown>(set(state, keys, 1, { ifMissing: 'skip' }));

// The updater sees only what is there.
expectType<Config>(update(config, 'db.port', (port) => port + 1, { ifMissing: 'skip' }));
expectType<Config>(
  updateInPlace(config, 'ui.theme', (text) => text.trim(), { ifMissing: 'throw' }),
);
expectType<State>(
  update(state, ['todos', (todo) => todo.id === 3, 'due'], (due) => new Date(+due), {
    ifMissing: 'skip',
  }),
);
update(state, 'user.contact.phone', (phone) => (expectType<string | null>(phone), phone), {
  ifMissing: 'skip',
});
// @ts-expect-error
update(config, 'db.port', (port: number) => port + 1, { ifMissing: 'create' });

// Retyped where there was a value, and nowhere else.
expectType<{ db?: { host: string; port: string } }>(
  update(some<Pick<Config, 'db'>>(), 'db.port', (port) => String(port), { ifMissing: 'skip' }),
);
expectType<{ n: string | undefined }>(
  update(some<{ n: number | undefined }>(), 'n', (n) => n.toFixed(), { ifMissing: 'skip' }),
);

// The path may cross what could not be created.
interface Sparse {
  map?: Map<string, { n: number }>;
  seats?: Record<number, string>;
  readonly inner?: { n: number };
}
declare const sparse: Sparse;
expectType<Sparse>(set(sparse, ['map', id, 'n'], 1, { ifMissing: 'skip' }));
expectType<Sparse>(set(sparse, ['seats', index], 'x', { ifMissing: 'throw' }));
expectType<Sparse>(setInPlace(sparse, 'inner.n', 1, { ifMissing: 'skip' }));
// @ts-expect-error
set(sparse, ['map', id, 'n'], 1, { ifMissing: 'create' });
// @ts-expect-error
setInPlace(sparse, 'inner', { n: 1 }, { ifMissing: 'skip' });

// Options that may create are taken to.
expectType<{ host?: string; port: number }>(set(config, 'db.port', 1, { ifMissing: 'create' }).db);
expectType<{ host?: string; port: number }>(set(config, 'db.port', 1, {}).db);
// @ts-expect-error
expectAssignable<Config>(set(config, 'db.port', 1, some<{ ifMissing: 'create' | 'skip' }>()));
// @ts-expect-error
expectAssignable<Config>(set(config, 'db.port', 1, some<{ ifMissing: 'skip' } | undefined>()));
// @ts-expect-error
expectAssignable<{ ui: object }>(set(config, 'ui.theme', '', some<{ ifMissing?: 'skip' }>()));

// @ts-expect-error
set(config, 'db.prot', 1, { ifMissing: 'skip' });
// @ts-expect-error
set(config, 'db.port', '1', { ifMissing: 'skip' });
// @ts-expect-error
set(config, 'db.port', 1, { ifMissing: 'ignore' });
// @ts-expect-error
set(config, 'db.port', 1, { ifMising: 'skip' });
// @ts-expect-error
set(config, 'db.port', 1, 'skip');

// An incomplete result can be cast, read or completed.
expectType<Config>(set(config, 'db.port', 1) as Config);
expectAssignable<Config>(set(set(config, 'db.port', 1), 'db.host', 'a'));
export const port: number | undefined = (some<Config | null>() ?? set(config, 'db.port', 1)).db
  ?.port;
expectType<string>(((some<boolean>() && config) || set(config, 'db.port', 1)).name);
expectType<string | number>((some<Config | null>() ?? update(config, 'name', Number)).name);
export const stored = { now: set(config, 'db.port', 1), past: [] } as {
  now: Config;
  past: Config[];
};
declare function withDb<Given>(given: Given): Given & { db: { host: string; port: number } };
const incomplete = set(config, 'db.port', 1);
expectAssignable<Config>(withDb(incomplete));
export const mended: Config = withDb(set(config, 'db.port', 1));
declare function fill(given: { name: string; db: { port: number } }): Config;
export const filled: Config = fill(set(config, 'db.port', 1));
export const spread: Config = { ...set(config, 'db.port', 1), db: { host: 'a', port: 1 } };
export const retyped: Config = { ...update(config, 'name', Number), name: '' };

// On the way to an incomplete parent, what was required stays so.
expectType<{
  rows: { name: string; db: { host?: string; port: number }; ui?: { theme?: string } }[];
}>(set(some<{ rows: Config[] }>(), ['rows', each, 'db', 'port'], 1));

// Wrappers.
function assign<const Path extends string | readonly unknown[]>(
  path: ValidPath<Sparse, Path, 'setExisting'>,
  value: ValueAt<Sparse, Path>,
): Sparse {
  // @ts-expect-error
  set(sparse, path, value);
  return set(sparse, path, value, { ifMissing: 'throw' });
}
assign(['map', id, 'n'], 1);

function adjust<const Path extends string>(
  path: ValidPath<Config, Path, 'set'>,
  updater: Updater<Config, Path>,
): Config {
  return update(config, path, updater, { ifMissing: 'skip' });
}
adjust('name', (name) => name.trim());
