import { DefaultMap, mergeInPlace, ValueMap } from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { reactive } from 'vue';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { observers } from '../support/observers.js';
import { untyped } from '../support/untyped.js';

test('changes the target, whose nested objects and Maps keep their identity', () => {
  const [db, entry] = [
    { host: 'a', port: 1 },
    { n: 1, m: 1 },
  ];
  const map = new Map([['k', entry]]);
  const target = { db, map, tags: ['a'] };
  const layer = { db: { port: 2 }, map: new Map([['k', { n: 2 }]]), tags: ['b'] };
  expect(untyped.mergeInPlace(target, false, layer, { db: { host: undefined } })).toBe(target);
  expect([db, entry, target.tags]).toEqual([{ host: 'a', port: 2 }, { n: 2, m: 1 }, ['b']]);
  expect([target.db === db, target.map === map, map.get('k') === entry]).toEqual([
    true,
    true,
    true,
  ]);
});

test('writes to an instance through its setters, and replaces one below the root', () => {
  class Account {
    #limit = 1;
    home = new URL('https://example.com/a');
    get limit() {
      return this.#limit;
    }
    set limit(limit) {
      this.#limit = limit * 10;
    }
  }
  const home = new URL('https://example.com/b');
  const account = mergeInPlace(new Account(), { limit: 2, home });
  expect([account.limit, account.home === home]).toEqual([20, true]);
});

test('keeps the keying of a Map, and runs no factory', () => {
  const [byContent, factory] = [new ValueMap<unknown, object>(), vi.fn(() => 0)];
  const target = { byContent, counts: new DefaultMap(factory) };
  const layerOf = (value: object) => ({ byContent: new Map([[[1], value]]) });
  untyped.mergeInPlace(target, layerOf({ a: 1 }), layerOf({ b: 2 }), { counts: new Map([[1, 1]]) });
  expect([[...byContent], [...target.counts]]).toEqual([[[[1], { a: 1, b: 2 }]], [[1, 1]]]);
  expect(factory).not.toHaveBeenCalled();
});

describe('changes no layer', () => {
  test('by a later write to the target', () => {
    const part = { n: 1 };
    const layer = deepFreeze({ a: part, b: part, list: [part] });
    const target = untyped.mergeInPlace({}, layer);
    untyped.mergeInPlace(target, { a: { n: 2 } });
    untyped.setInPlace(target, 'list[0].n', 3);
    expect(target).toEqual({ a: { n: 2 }, b: { n: 1 }, list: [{ n: 3 }] });
  });

  test('that the target shares a part with', () => {
    const defaults = { db: { port: 1 } };
    const target = mergeInPlace({ ...defaults }, defaults);
    mergeInPlace(target, { db: { port: 2 } });
    expect([target.db.port, defaults.db.port]).toEqual([2, 1]);
  });
});

test('reaches no prototype', () => {
  const shared = { options: { a: 1 } };
  const target = Object.create(shared) as object;
  const text = '{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}},"options":{"b":2}}';
  untyped.mergeInPlace(target, JSON.parse(text));
  expect(JSON.stringify(target)).toBe(text.replace('"b":2', '"a":1,"b":2'));
  expect([shared, 'bad' in target]).toEqual([{ options: { a: 1 } }, false]);
});

describe('changes nothing', () => {
  test('if one place is read-only', () => {
    const target = { a: 1, db: Object.freeze({ port: 1 }) };
    expect(
      failure(() => untyped.mergeInPlace(target, { a: 2 }, { db: { port: 2 } })),
    ).toMatchObject({
      code: 'read-only',
      path: ['db', 'port'],
      message: 'Cannot write key "port" at db: it is frozen or read-only.',
    });
    expect(target.a).toBe(1);
  });

  test('if a setter throws', () => {
    const target = {
      a: 1,
      set b(_: number) {
        throw new RangeError('no');
      },
    };
    expect(() => untyped.mergeInPlace(target, { a: 2, c: 3, b: 1 })).toThrow(RangeError);
    expect([target.a, Object.keys(target)]).toEqual([1, ['a', 'b']]);
  });

  test('if a layer has a cycle, or is too deep or too large', () => {
    const ring: Record<string, unknown> = { a: 2 };
    ring.self = ring;
    const nested = (levels: number, wrap: (inner: object) => object) =>
      Array.from({ length: levels }).reduce<object>(wrap, {});
    const layers = [ring, nested(1001, (a) => ({ a })), nested(40, (a) => ({ a, b: a }))];
    const target = { a: 1 };
    const codes = layers.map((layer) => failure(() => untyped.mergeInPlace(target, layer)).code);
    expect([codes, target]).toEqual([['cycle', 'too-deep', 'too-large'], { a: 1 }]);
  });

  test.each([
    [null, {}, 'The target must be an object or a Map, but is null.'],
    [[], [], 'The target must be an object or a Map, but is an array.'],
    [{}, [1], 'Input 2 must be a plain object, to suit the target, but is an array.'],
    [new Map(), {}, 'Input 2 must be a Map, to suit the target, but is an object.'],
    [
      {},
      new (class Db {
        port = 1;
      })(),
      'an instance of Db. Spread it',
    ],
  ])('if an argument is of the wrong sort: %#', (target, layer, message) => {
    expect(() => untyped.mergeInPlace(target, layer)).toThrow(message);
  });
});

describe.each(observers)('%s', (_, observable, effect) => {
  test('hears of each change once, of a new key too, and of nothing else', () => {
    const state = observable<{ db: { host: string; port: number; pool?: number } }>({
      db: { host: 'a', port: 1 },
    });
    const seen: unknown[] = [];
    for (const key of ['host', 'port', 'pool'] as const) effect(() => seen.push(state.db[key]));
    mergeInPlace(state, { db: { host: 'a', port: 2 } }, { db: { port: 3, pool: 4 } });
    expect(seen).toEqual(['a', 1, undefined, 3, 4]);
  });

  test('does not make an effect depend on what it writes', () => {
    const state = observable({ db: { port: 1 } });
    const run = vi.fn(() => void mergeInPlace(state, { db: { port: 2 } }));
    effect(run);
    state.db.port = 3;
    expect(run).toHaveBeenCalledOnce();
  });
});

test('a layer stays as it was when observed state began as its shallow copy', () => {
  const defaults = { db: { port: 1 } };
  const state = reactive({ ...defaults });
  mergeInPlace(state, defaults, { db: { port: 2 } });
  expect([defaults.db.port, state.db.port]).toEqual([1, 2]);
});

test('and when what it shares is an entry of an observed Map', () => {
  const defaults = new Map([['db', { port: 1 }]]);
  const state = reactive(new Map(defaults));
  untyped.mergeInPlace(state, defaults, new Map([['db', { port: 2 }]]));
  expect([defaults.get('db')?.port, state.get('db')?.port]).toEqual([1, 2]);
});
