// The same jobs on a tenth of the browser data, and on ten renamed copies of that tenth.
import assert from 'node:assert/strict';
import type * as Digwell from 'digwell';
import { browserApis, type Feature } from './data.js';
import type { Pass, Race } from './race.js';
import { changesGrowth } from './races/changes.js';
import { untyped } from './races/keys.js';
import { dotted } from './races/many.js';

/** Web APIs, then their members. */
type Apis = Record<string, Record<string, Feature>>;

function apis(copies: number): Apis {
  const tenth = Object.entries(browserApis()).filter((_, index) => index % 10 === 0);
  const text = JSON.stringify(tenth);
  const renamed = Array.from({ length: copies }, (_, copy) =>
    (JSON.parse(text) as [string, Apis[string]][]).map(([name, members]) => {
      // The API's own entry is not one of its members.
      delete members.__compat;
      return [`${name}${copy}`, members] as const;
    }),
  );
  return Object.fromEntries(renamed.flat());
}

function membersOf(data: Apis) {
  return Object.entries(data).flatMap(([api, members]) =>
    Object.entries(members).map(([name, member]) => ({ api, name, member })),
  );
}

/** `job` checks its answer, and gives the call to measure. */
function growing(title: string, job: (library: typeof Digwell, data: Apis) => () => unknown) {
  const at = (copies: number) => async (): Promise<Pass> => ({
    run: job(await import('digwell'), apis(copies)),
    calls: 1,
  });
  return { title, contenders: { '1×': at(1), '10×': at(10) } };
}

export const growth: Race[] = [
  growing('`digAll`', ({ digAll, each }, data) => {
    const run = () => digAll(data, each, each, '__compat', 'support', each);
    const expected = membersOf(data).flatMap(({ member }) =>
      Object.values(member.__compat.support),
    );
    assert.deepEqual(run(), expected);
    return run;
  }),
  growing('`update` with `each`', ({ update, each }, data) => {
    const run = () => update(data, [each, each, '__compat', 'source_file'], () => 'moved');
    const expected = structuredClone(data);
    for (const { member } of membersOf(expected)) member.__compat.source_file = 'moved';
    assert.deepEqual(run(), expected);
    return run;
  }),
  growing('`set` with `deep`', ({ set, deep }, data) => {
    const run = () => untyped(set)(data, [deep, 'source_file'], 'moved');
    const moved = (key: string, value: unknown) => (key === 'source_file' ? 'moved' : value);
    assert.equal(JSON.stringify(run()), JSON.stringify(data, moved));
    return run;
  }),
  growing('`pick`', ({ pick }, data) => {
    const run = () => untyped(pick)(data, '[*][*].__compat.source_file', '[*][*].__compat.support');
    const expected = structuredClone(data);
    for (const { api, name, member } of membersOf(expected)) {
      const { source_file, support } = member.__compat;
      Object.assign(expected[api] ?? {}, { [name]: { __compat: { source_file, support } } });
    }
    assert.deepEqual(run(), expected);
    return run;
  }),
  growing('`omit`', ({ omit }, data) => {
    const run = () => untyped(omit)(data, '[*][*].__compat.source_file', '[*][*].__compat.support');
    const expected = structuredClone(data);
    for (const { member } of membersOf(expected)) {
      for (const key of ['source_file', 'support']) Reflect.deleteProperty(member.__compat, key);
    }
    assert.deepEqual(run(), expected);
    return run;
  }),
  growing('`flatten`', ({ flatten }, data) => {
    const run = () => untyped(flatten)(data) as object;
    assert.deepEqual(
      Object.values(run()),
      dotted(data).map(([, leaf]) => leaf),
    );
    return run;
  }),
  growing('`unflatten`', ({ flatten, unflatten }, data) => {
    const flat = untyped(flatten)(data);
    const run = () => untyped(unflatten)(flat);
    assert.deepEqual(run(), data);
    return run;
  }),
  growing('`mergeAll`', ({ mergeAll }, data) => {
    const parts = membersOf(data).map(({ api, name, member }) => ({ [api]: { [name]: member } }));
    const run = () => mergeAll(parts);
    assert.deepEqual(membersOf(run()), membersOf(data));
    return run;
  }),
  growing('`nest`', ({ nest }, data) => {
    const entries = membersOf(data).map(({ api, name, member }) => [[api, name], member] as const);
    const run = () => nest(entries);
    assert.deepEqual(membersOf(run()), membersOf(data));
    return run;
  }),
  growing('`fingerprint`', ({ fingerprint }, data) => {
    const run = () => fingerprint(data);
    assert.deepEqual(JSON.parse(run()), data);
    return run;
  }),
  ...changesGrowth,
];
