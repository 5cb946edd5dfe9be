import {
  applyPatch,
  DefaultMap,
  diff,
  invertPatch,
  PatchError,
  toJsonPatch,
  type JsonPatch,
} from 'digwell';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { enableMapSet, enablePatches, produceWithPatches } from 'immer';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { doubling } from '../support/doubling.js';
import { untyped } from '../support/untyped.js';
import { jsonPair, rows, runs, viaJson } from './arbitraries.js';

const data = deepFreeze({ list: [1, 2], user: { name: 'Ada' }, none: null });

function failureOf(run: () => unknown) {
  try {
    run();
  } catch (error) {
    if (error instanceof PatchError) return error;
    throw error;
  }
  return expect.unreachable();
}

describe('RFC 6902', () => {
  test.each<[JsonPatch[0], unknown]>([
    [
      { op: 'add', path: '/list/-', value: 3 },
      { ...data, list: [1, 2, 3] },
    ],
    [
      { op: 'add', path: '/list/2', value: [3] },
      { ...data, list: [1, 2, [3]] },
    ],
    [
      { op: 'add', path: '/user', value: null },
      { ...data, user: null },
    ],
    [
      { op: 'add', path: '/~01~1', value: 1 },
      { ...data, '~1/': 1 },
    ],
    [
      { op: 'add', path: '/', value: 1 },
      { ...data, '': 1 },
    ],
    [{ op: 'add', path: '', value: 1 }, 1],
    [
      { op: 'remove', path: '/list/0' },
      { ...data, list: [2] },
    ],
    [{ op: 'remove', path: '' }, undefined],
    [
      { op: 'replace', path: '/none', value: 0 },
      { ...data, none: 0 },
    ],
    [
      { op: 'move', from: '/list/0', path: '/list/-' },
      { ...data, list: [2, 1] },
    ],
    [
      { op: 'move', from: '/user/name', path: '/user' },
      { ...data, user: 'Ada' },
    ],
    [{ op: 'move', from: '/user', path: '' }, data.user],
    [
      { op: 'copy', from: '', path: '/user/all' },
      { ...data, user: { name: 'Ada', all: data } },
    ],
  ])('%j', (operation, expected) => {
    expect(applyPatch(data, [operation])).toStrictEqual(expected);
  });

  test('a patch that changes nothing gives the input', () => {
    const patch = [
      { op: 'test', path: '/user', value: { name: 'Ada' }, extra: 1 },
      { op: 'move', from: '/list', path: '/list' },
      { op: 'replace', path: '/list/0', value: 1 },
      { op: 'add', path: '/none', value: null },
    ];
    expect(applyPatch(data, patch)).toBe(data);
  });

  test("a copy and its source change apart, and the patch's own values not at all", () => {
    const patch = deepFreeze([
      { op: 'add', path: '/a', value: { in: { n: 0 } } },
      { op: 'replace', path: '/a/in/n', value: 1 },
      { op: 'copy', from: '/a', path: '/b' },
      { op: 'replace', path: '/b/in/n', value: 2 },
    ]);
    expect(applyPatch({}, patch)).toEqual({ a: { in: { n: 1 } }, b: { in: { n: 2 } } });
  });

  test('what fast-json-patch writes is applied', () => {
    fc.assert(
      fc.property(jsonPair, ([earlier, later]) => {
        // It cannot write a change of these two keys.
        fc.pre(!/__proto__|constructor/.test(JSON.stringify([earlier, later])));
        const [before, after] = [{ v: earlier }, { v: later }];
        expect(applyPatch(before, jsonPatch.compare(before, after, true))).toEqual(after);
      }),
      runs(1000),
    );
  });
});

test.each<[unknown, string, string]>([
  [null, 'malformed', 'It must be an object, but is null.'],
  [
    { op: 'toString', path: '' },
    'malformed',
    '"op" must be one of add, remove, replace, move, copy, test.',
  ],
  [
    { op: 'remove' },
    'malformed',
    '"path" must be a JSON Pointer or an array of keys, but is undefined.',
  ],
  [
    { op: 'copy', path: '', from: 1 },
    'malformed',
    '"from" must be a JSON Pointer or an array of keys, but is a number.',
  ],
  [{ op: 'remove', path: 'list' }, 'malformed', 'Expected "/" at position 0'],
  [{ op: 'remove', path: '/a~2' }, 'malformed', 'Expected 0 or 1 after "~"'],
  [{ op: 'add', path: '/a' }, 'malformed', '"add" needs a "value".'],
  [{ op: 'move', from: '/user', path: '/user/a' }, 'malformed', 'Cannot move user into itself.'],
  [{ op: 'test', path: '/list/0', value: '1' }, 'test-failed', 'is not the one expected.'],
  [{ op: 'test', path: '/nick', value: null }, 'missing', 'No key "nick" at the root.'],
  [{ op: 'replace', path: '/user/age', value: 1 }, 'missing', 'No key "age" at user.'],
  [{ op: 'add', path: '/a/b', value: 1 }, 'missing', 'No key "a" at the root.'],
  [{ op: 'move', from: '/a', path: '/a' }, 'missing', 'No key "a"'],
  [{ op: 'add', path: '/none/a', value: 1 }, 'not-container', 'Cannot enter null at none.'],
  [{ op: 'remove', path: '/user/name/0' }, 'not-container', 'Cannot enter a string at user.name.'],
  [
    { op: 'add', path: '/list/3', value: 1 },
    'out-of-range',
    'No index 3 in the array of length 2 at list.',
  ],
  [{ op: 'remove', path: '/list/-' }, 'out-of-range', 'No index 2'],
  [
    { op: 'replace', path: ['list', 'length'], value: 1e9 },
    'out-of-range',
    'Only a length from 0 to 2',
  ],
  [{ op: 'remove', path: ['list', -1] }, 'invalid-key', '-1 is no index into the array at list.'],
  [
    { op: 'add', path: [['__proto__']], value: 1 },
    'invalid-key',
    'Cannot use an array as a key at the root.',
  ],
  [{ op: 'remove', path: '/a'.repeat(2000) }, 'too-deep', '"path" has more than 1000 levels.'],
  ...['-1', '01', '1e0', '+1', '1.0', ' 1', '', 'length'].map(
    (token): [unknown, string, string] => [
      { op: 'replace', path: `/list/${token}`, value: 0 },
      'invalid-key',
      'is no index',
    ],
  ),
])('case %# fails as one error that names the operation', (operation, code, message) => {
  const error = failureOf(() =>
    untyped.applyPatch(data, [{ op: 'add', path: '/user/x', value: 1 }, operation]),
  );
  expect(error).toMatchObject({ name: 'PatchError', code, index: 1 });
  expect(error.message).toMatch(/^Operation 1 of the patch: /);
  expect(error.message).toContain(message);
});

test.each(['applyPatch', 'invertPatch', 'toJsonPatch'] as const)(
  '%s takes only an array',
  (name) => {
    expect(failureOf(() => untyped[name]({}, {}))).toMatchObject({ code: 'malformed', index: -1 });
  },
);

test('whatever a patch holds, it applies or is a PatchError', () => {
  const key = fc.constantFrom<unknown>(
    'list',
    'user',
    'name',
    '0',
    0,
    2,
    '-',
    'length',
    '__proto__',
    null,
  );
  const keys = fc.array(key, { maxLength: 3 });
  const path = fc.oneof(
    keys,
    keys.map((all) => all.map((one) => `/${String(one)}`).join('')),
  );
  const op = fc.constantFrom('add', 'remove', 'replace', 'move', 'copy', 'test');
  const operation = fc.record({
    op,
    path,
    from: path,
    value: fc.constantFrom<unknown>(0, data, []),
  });
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 3 }), (patch) => {
      let result: unknown;
      try {
        result = applyPatch(data, patch);
      } catch (error) {
        expect(error).toBeInstanceOf(PatchError);
      }
      // No patch can make a cycle.
      expect(() => JSON.stringify(result)).not.toThrow();
    }),
    runs(10_000),
  );
});

describe('prototypes', () => {
  class Account {
    name = 'Ada';
    get label() {
      return this.name;
    }
  }

  test.each([
    '/__proto__/hacked',
    '/constructor/prototype/hacked',
    '/list/__proto__/hacked',
    '/account/__proto__/hacked',
  ])('%s leads nowhere', (path) => {
    const state = { list: [], account: new Account() };
    expect(() => applyPatch(state, [{ op: 'add', path, value: 1 }])).toThrow(PatchError);
    const from = path.replace('/hacked', '');
    expect(() => applyPatch(state, [{ op: 'copy', from, path: '/a' }])).toThrow(PatchError);
    expect(['hacked' in state.list, 'hacked' in state.account]).toEqual([false, false]);
  });

  test('__proto__ is a key like any other', () => {
    const patched = applyPatch({}, [
      { op: 'add', path: '/__proto__', value: {} },
      { op: 'add', path: '/__proto__/a', value: 1 },
    ]);
    expect(JSON.stringify(patched)).toBe('{"__proto__":{"a":1}}');
    expect(Object.getPrototypeOf(patched)).toBe(Object.prototype);
  });

  test('an instance keeps its class, unless a copy would lose something', () => {
    const rename = (path: string) => [{ op: 'add', path, value: 'Bo' }];
    expect(applyPatch(new Account(), rename('/name'))).toMatchObject({ label: 'Bo' });
    expect(failureOf(() => applyPatch(new Account(), rename('/label'))).code).toBe('not-copyable');
    expect(failureOf(() => applyPatch(new URL('https://example.com'), rename('/a'))).code).toBe(
      'not-copyable',
    );
  });
});

describe('limits', () => {
  test.each<[string, unknown, (at: number) => JsonPatch]>([
    ['double a document', { a: 1 }, (at) => [{ op: 'copy', from: '', path: `/k${at}` }]],
    [
      'repeat long text',
      { a: 'x'.repeat(1e6) },
      (at) => [{ op: 'copy', from: '/a', path: `/k${at}` }],
    ],
    [
      'repeat a long key',
      { a: { ['x'.repeat(1e6)]: 1 } },
      (at) => [{ op: 'copy', from: '/a', path: `/k${at}` }],
    ],
    [
      'are each then changed',
      { a: new Array(1e5).fill(0) },
      (at) => [
        { op: 'copy', from: '/a', path: `/k${at}` },
        { op: 'add', path: `/k${at}/0`, value: 1 },
      ],
    ],
  ])('copies that %s are refused', (_, start, step) => {
    const patch = Array.from({ length: 200 }, (_, at) => step(at)).flat();
    expect(failureOf(() => applyPatch(start, patch)).code).toBe('too-large');
  });

  test('writes into one long array that stands at very many places are refused', () => {
    const shared = new Array(1e3).fill(new Array(1e5).fill(0));
    const patch = shared.map((_, at) => ({ op: 'replace', path: [at, 0], value: 1 }));
    expect(failureOf(() => applyPatch(shared, patch)).code).toBe('too-large');
  });

  test('a cycle or too great a depth cannot be copied, but is no obstacle otherwise', () => {
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    const state = { loop, tower: doubling(2000, (next) => [next]) };
    const copy = (from: string) =>
      failureOf(() => applyPatch(state, [{ op: 'copy', from, path: '/a' }]));
    expect([copy('/loop').code, copy('/tower').code]).toEqual(['cycle', 'too-deep']);
    expect(applyPatch(state, [{ op: 'move', from: '/loop/self', path: '/a' }])).toHaveProperty(
      'a',
      loop,
    );
  });
});

test('each container is copied once', () => {
  let copies = 0;
  const user = {
    n: 0,
    get watched() {
      return ++copies;
    },
  };
  applyPatch(
    { user },
    [1, 2, 3].map((value) => ({ op: 'replace', path: '/user/n', value })),
  );
  expect(copies).toBe(1);
});

test('very many operations on a long array do what splice does', () => {
  const before = rows(3000);
  const model: unknown[] = [...before];
  const patch: JsonPatch = [];
  fc.sample(fc.noBias(fc.nat()), { seed: 21, numRuns: 12_000 }).forEach((roll, step) => {
    // The front grows until its piece splits, and then shrinks until pieces are empty.
    const at = roll % (step % 5 ? Math.min(model.length, 500) : model.length);
    const path = `/list/${at}`;
    if (step % 7 === 0) {
      model[at] = { ...(model[at] as object), qty: step };
      patch.push({ op: 'add', path: `${path}/qty`, value: step });
    } else if (step % 7 === 1) {
      model.push(...model.splice(at, 1));
      patch.push({ op: 'move', from: path, path: '/list/-' });
    } else if (step < 5000) {
      model.splice(at, 0, { step });
      patch.push({ op: 'add', path, value: { step } });
    } else {
      model.splice(at, 1);
      patch.push({ op: 'remove', path });
    }
    if (step === 4000) patch.push({ op: 'test', path: '', value: { list: [...model] } });
  });
  expect(applyPatch(deepFreeze({ list: before }), patch)).toEqual({ list: model });
});

describe("immer's patches", () => {
  enablePatches();
  enableMapSet();

  test('apply, and so do their inverses', () => {
    const before = {
      list: rows(5),
      byId: new Map([
        [1, { n: 1 }],
        [2, { n: 2 }],
      ]),
      tags: new Set<unknown>([1, 0, { n: 1 }]),
      note: undefined as string | undefined,
      gone: 1 as number | undefined,
    };
    const [after, patches, inverses] = produceWithPatches(before, (draft) => {
      draft.list.splice(1, 2);
      draft.byId.delete(2);
      draft.byId.set(3, { n: 3 });
      for (const entry of draft.byId.values()) entry.n++;
      draft.tags.delete(0);
      draft.tags.add('new');
      draft.note = 'Hi';
      draft.gone = undefined;
    });
    expect(applyPatch(before, patches)).toEqual(after);
    expect(applyPatch(after, inverses)).toEqual(before);
  });

  test('may shorten an array by its length', () => {
    expect(applyPatch([1, 2, 3], [{ op: 'replace', path: ['length'], value: 1 }])).toEqual([1]);
  });
});

test('a missing key runs no factory, and a missing member is not shown', () => {
  const state = { counts: new DefaultMap<string, number>(() => 0), tags: new Set([{}]) };
  expect(failureOf(() => applyPatch(state, [{ op: 'remove', path: '/counts/a' }])).code).toBe(
    'missing',
  );
  expect(state.counts.size).toBe(0);
  expect(() => applyPatch(state, [{ op: 'remove', path: ['tags', 'secret'] }])).toThrow(
    'No such member in the Set at tags.',
  );
  expect(() => applyPatch(state, [{ op: 'add', path: ['tags', {}, 'a'], value: 1 }])).toThrow(
    'Cannot enter a member of the Set at tags.',
  );
});

test.each([
  [{ op: 'add', path: '/a', value: 1 }],
  [{ op: 'remove', path: ['a'] }],
  [{ op: 'copy', from: [], path: ['a'] }],
])('invertPatch refuses %j, which does not say what was there', (operation) => {
  expect(failureOf(() => untyped.invertPatch([operation]))).toMatchObject({
    code: 'malformed',
    index: 0,
  });
});

describe('toJsonPatch', () => {
  test('escapes keys, and takes undefined for absent', () => {
    expect(viaJson(toJsonPatch(diff<object>({}, { 'a/~': { b: undefined } })))).toEqual([
      { op: 'add', path: '/a~1~0', value: {} },
    ]);
  });

  test.each<[unknown, unknown, string]>([
    [1, { at: [new Date(0)] }, 'a Date at v.at[0]'],
    [1, NaN, 'a number that is not finite at v'],
    [1, 1n, 'a bigint at v'],
    [[], [undefined], 'undefined at v[0]'],
    [
      1,
      new (class Point {
        x = 1;
      })(),
      'a class instance at v',
    ],
    [{}, { [Symbol('a')]: 1 }, 'a symbol key at v'],
    [1, { [Symbol('a')]: 1 }, 'a symbol key at v'],
    [new Set([0]), new Set([0, 1]), 'a Set at v'],
    [new Map([[0, 1]]), new Map([[0, 2]]), 'a place inside a Map at v[0]'],
  ])('names the place that JSON cannot hold: case %#', (before, after, message) => {
    const patch = diff({ n: 1, v: before }, { n: 2, v: after });
    const error = failureOf(() => toJsonPatch(patch));
    expect(error).toMatchObject({ code: 'unsupported-value', index: 1 });
    expect(error.message).toContain(`JSON cannot hold ${message}.`);
  });

  test('knows a Set in an inverse too', () => {
    expect(() => toJsonPatch(invertPatch(diff(new Set([0]), new Set([1]))))).toThrow(
      'a Set at the root',
    );
  });
});
