import { DefaultMap, digest, fingerprint, ValueMap } from 'digwell';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { sampleSize } from '../support/sample-size.js';
import { events } from '../support/webhooks.js';

const canonicalize = createRequire(import.meta.url)('canonicalize') as (value: unknown) => string;

describe('agrees with the canonicalize package', () => {
  test('on generated JSON', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      expect(fingerprint(value)).toBe(canonicalize(value));
    });
    fc.assert(property, { seed: 1, numRuns: sampleSize(2000) });
  });

  test('on webhook payloads', () => {
    expect(fingerprint(events) === canonicalize(events)).toBe(true);
  });
});

describe('different content', () => {
  const distinct: unknown[] = [
    ...[1, '1', 1n, '1n', null, 'null', undefined, 'undefined', NaN, 'NaN', Infinity, -Infinity],
    ...[new Date(1), new Date(1).toISOString(), 'Date(1)', new Date(NaN), /1/, /1/g, '/1/'],
    ...[{}, [], new Map(), new Set(), [undefined], [null], [[]], [1], { 0: 1 }, new Set([1])],
    ...[{ a: 1 }, new Map([['a', 1]]), [['a', 1]], new Set([['a', 1]]), { a: null }],
    ...[new Map([['a', undefined]]), new Set([undefined]), new Set([[1]]), new Set([[1], [1]])],
    ...[['a,b'], ['a', 'b'], ['a","b'], '\ud800', '\ud801', '\ufffd', '\\ud800', 'é', 'e\u0301'],
    ...[Uint8Array, Int8Array, Uint8ClampedArray, Uint16Array, Float32Array].map((Kind) =>
      Kind.of(1),
    ),
    ...[BigInt64Array.of(1n), Uint8Array.of(1).buffer, new DataView(Uint8Array.of(1).buffer)],
  ];

  test.each([fingerprint, digest])('never shares a result: %#', (write) => {
    expect(new Set(distinct.map(write)).size).toBe(distinct.length);
  });

  test('stays different inside any container', () => {
    const wrapped = distinct.flatMap((value) => [
      [0, value],
      { key: value },
      new Set([0, value]),
      new Map([[value, 0]]),
      new Map([[0, value]]),
    ]);
    expect(new Set(wrapped.map(fingerprint)).size).toBe(wrapped.length);
  });
});

describe('equal content', () => {
  test('in any order of keys and members', () => {
    const value = fc.anything({ withMap: true, withSet: true, withBigInt: true, withDate: true });
    const property = fc.property(fc.array(value), (values) => {
      const pairs = values.map((item, index) => [`k${String(index)}`, item] as const);
      const build = (list: typeof pairs) => [
        Object.fromEntries(list),
        new Set(list.map(([, item]) => item)),
        new Map(list.map(([name, item]) => [[item], name])),
      ];
      expect(fingerprint(build(pairs))).toBe(fingerprint(structuredClone(build(pairs.reverse()))));
    });
    fc.assert(property, { seed: 1 });
  });

  test('shared or copied', () => {
    const point = { x: 1 };
    expect(fingerprint([point, point])).toBe(fingerprint([{ x: 1 }, { x: 1 }]));
  });

  test('from another realm', () => {
    const source = `[{ a: 1 }, new Map([[1, 2]]), new Set([1]), new Date(1), /a/g, Int8Array.of(1),
      new ArrayBuffer(1), new DataView(new ArrayBuffer(1)), Object.create(null)]`;
    expect(fingerprint(runInNewContext(source))).toBe(
      '[{"a":1},Map{1:2},Set[1],Date(1),RegExp("a","g"),Int8Array[1],ArrayBuffer[0],DataView[0],{}]',
    );
  });

  test('in any kind of Map', () => {
    const entries = [[1, 2]] as const;
    const maps = [new ValueMap(entries), new DefaultMap(() => 0, { entries })];
    expect(fingerprint(maps)).toBe('[Map{1:2},Map{1:2}]');
  });

  test('whatever is not enumerable', () => {
    const hidden = { a: { value: 1 }, [Symbol('s')]: { value: 1 } };
    expect(fingerprint(Object.defineProperties({}, hidden))).toBe('{}');
  });
});

describe('refuses', () => {
  const symbol = Symbol('s');
  class Point {
    x = 1;
  }

  test.each<[string, unknown]>([
    ['a function at a[0]', Number],
    ['a function at a[0].toJSON', { toJSON: () => 1 }],
    ['a symbol at a[0]', symbol],
    ['a symbol key at a[0][Symbol(s)]', { [symbol]: 1 }],
    ['a class instance at a[0]', new Point()],
    ['a class instance at a[0]', Object.create({ x: 1 })],
    ['a URL at a[0]', new URL('https://example.com/secret')],
    ['an Error at a[0]', new Error('secret')],
    ['a Promise at a[0]', Promise.resolve()],
    ['a WeakMap at a[0]', new WeakMap()],
    ['a Number at a[0]', Object(1)],
    ['a Math at a[0]', Math],
    ['a property of an array at a[0].x', Object.assign([1], { x: 1 })],
    ['a property of an array at a[0][Symbol(s)]', Object.assign([], { [symbol]: 1 })],
    ['a property of a Map at a[0]["0"]', Object.assign(new Map(), { 0: 1 })],
    ['a property of a Date at a[0].zone', Object.assign(new Date(), { zone: 'UTC' })],
    ['so sparse an array at a[0]', new Array(2 ** 32 - 1)],
    ['a function at a[0].key', new Map([['key', Number]])],
    ['a function at a[0][…].run', new Map([[{ run: Number }, 1]])],
    ['a function at a[0][…]', new Set([Number])],
  ])('%s', (what, value) => {
    const message = `Cannot fingerprint ${what}. Convert it to plain data.`;
    for (const write of [fingerprint, digest]) {
      expect(() => write({ a: [value] })).toThrow(
        expect.objectContaining({ name: 'PathError', code: 'unsupported-value', message }),
      );
    }
  });

  test('with `at` on the bad key, or past the path to the bad value', () => {
    expect(() => fingerprint([{ [symbol]: 1 }])).toThrow(
      expect.objectContaining({ path: [0, symbol], at: 1 }),
    );
    expect(() => fingerprint([1, symbol])).toThrow(expect.objectContaining({ path: [1], at: 1 }));
  });

  test('a cycle, where it closes', () => {
    const list: unknown[] = [];
    list.push({ up: list });
    expect(() => fingerprint({ list })).toThrow(
      'Found a cycle at list[0].up. Remove the reference to its ancestor.',
    );
    const [set, byKey, byValue] = [new Set(), new Map(), new Map()];
    for (const value of [set.add(set), byKey.set(byKey, 1), byValue.set(1, byValue)]) {
      expect(() => fingerprint(value)).toThrow(expect.objectContaining({ code: 'cycle' }));
    }
  });
});

test.each<[string, string, (inner: unknown) => unknown]>([
  ['[', ']', (inner) => [inner]],
  ['{"k":', '}', (inner) => ({ k: inner })],
  ['Set[', ']', (inner) => new Set([inner])],
  ['Map{', ':0}', (inner) => new Map([[inner, 0]])],
  ['Map{0:', '}', (inner) => new Map([[0, inner]])],
])('goes 1,000 levels into %s…%s and no further', (open, close, wrap) => {
  const nested = (levels: number) => Array.from({ length: levels }).reduce(wrap, 1);
  expect(fingerprint(nested(1000))).toBe(`${open.repeat(1000)}1${close.repeat(1000)}`);
  for (const levels of [1001, 100_000]) {
    expect(() => fingerprint(nested(levels))).toThrow(
      expect.objectContaining({ code: 'too-deep' }),
    );
  }
});

test('reads each value once, however many sorted containers are above it', () => {
  let reads = 0;
  let value: unknown = {
    get leaf() {
      return ++reads;
    },
  };
  for (let level = 0; level < 20; level++) value = new Set([1, new Map().set(value, 1).set(2, 2)]);
  fingerprint(value);
  expect(reads).toBe(1);
});

test('digest is the same with no TextEncoder, as in jsdom', () => {
  const texts = ['%41 é€😀\ud800', ...fc.sample(fc.string({ unit: 'binary' }), { seed: 1 })];
  const expected = texts.map(digest);
  vi.stubGlobal('TextEncoder', undefined);
  try {
    expect(texts.map(digest)).toEqual(expected);
  } finally {
    vi.unstubAllGlobals();
  }
});

test('sorts names alike in small objects and large', () => {
  for (const size of [99, 100, 101, 500]) {
    const object = Object.fromEntries(Array.from({ length: size }, (_, n) => [(n * 37) % 503, n]));
    expect(fingerprint(object)).toBe(canonicalize(object));
  }
});

describe('an object whose keys were met before', () => {
  const names = ['b', '10', '9', 'a"\n', '__proto__', '€', '😀', 'A', '', 'last'];
  const objectOf = (keys: string[], stamp: number) =>
    Object.fromEntries(keys.map((key, at) => [key, at === stamp ? undefined : [key, stamp]]));

  function expectCanonical(keys: string[]) {
    for (const stamp of [0, 1, 2]) {
      const object = objectOf(keys, stamp);
      expect(fingerprint(object)).toBe(canonicalize(object));
    }
  }

  test('has its own values, in the same order', () => {
    expectCanonical(names);
  });

  test('is not taken for one with other keys, or with its keys in another order', () => {
    const alike = names.flatMap((_, at) => [
      names.toSpliced(at, 1),
      names.with(at, 'other'),
      [...names.slice(at, -1), ...names.slice(0, at), 'last'],
    ]);
    for (const keys of [...alike, ...alike]) expectCanonical(keys);
  });

  test('is the same among more keys than are remembered', () => {
    for (const length of [1000, 30_000, 30_001, 60_000]) {
      expectCanonical([...names, 'k'.repeat(length)]);
      expectCanonical(names);
    }
  });

  test('names the right key in an error', () => {
    const object = { ...objectOf(names, 0), A: () => 0 };
    for (let turn = 0; turn < 3; turn++) {
      expect(() => fingerprint(object)).toThrow(expect.objectContaining({ path: ['A'] }));
    }
  });
});
