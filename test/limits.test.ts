import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { isFullSample } from './support/sample-size.js';

const library = buildSync({
  entryPoints: [join(import.meta.dirname, '../src/index.ts')],
  bundle: true,
  format: 'iife',
  globalName: 'digwell',
  write: false,
}).outputFiles[0]?.text;

const prelude = `
  Object.assign(globalThis, digwell);
  const keys = (length, key = 'k') => new Array(length).fill(key);
  const wrappers = {
    object: (k) => ({ k }),
    map: (k) => new Map([['k', k]]),
    array: (k) => [k],
    set: (k) => new Set([k]),
  };
  const tower = (height, top = 1, kind = 'object') => keys(height).reduce(wrappers[kind], top);
  const ring = () => { const node = {}; return (node.k = node); };
  const twice = (levels, end = {}) => keys(levels).reduce((next) => ({ a: next, b: next }), end);
  const holding = (value) => new DefaultMap(() => 0).set('k', value);
`;

/**
 * Evaluates expressions in a process with 192 MB of heap and four minutes to live, so that a runaway
 * fails this test and not the machine. An error becomes its name and code, if its message is short.
 */
function outcomesOf(expressions: string[], memory = 192) {
  const script = `${String(library)}${prelude}
    console.log(JSON.stringify([${expressions.map((code) => `() => ${code}`).join(',\n')}].map((run) => {
      try {
        return run();
      } catch (error) {
        return error.name + ' ' + (error.message.length < 300 ? (error.code ?? error.message) : 'too long');
      }
    })));`;
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${memory}`],
    {
      input: script,
      encoding: 'utf8',
      timeout: 240_000,
    },
  );
  if (status !== 0) throw new Error(`Ended by ${String(signal ?? status)}: ${stderr.slice(-600)}`);
  const outcomes = JSON.parse(stdout) as unknown[];
  return Object.fromEntries(expressions.map((code, at) => [code, outcomes[at]]));
}

function expectOutcomes(wanted: Record<string, unknown>) {
  expect(outcomesOf(Object.keys(wanted))).toEqual(wanted);
}

const all = (expressions: string[], outcome: unknown) =>
  Object.fromEntries(expressions.map((code) => [code, outcome]));

/** Each write, on a tower of the given height, at its top. */
const writesAt = (height: number, path = `keys(${height})`) =>
  ['', 'InPlace'].flatMap((twin) => [
    `set${twin}(tower(${height}), ${path}, 2)`,
    `update${twin}(tower(${height}), ${path}, (n) => n + 1)`,
    `append${twin}(tower(${height}, [1]), ${path}, 2)`,
    `prepend${twin}(tower(${height}, [1]), ${path}, 2)`,
    `remove${twin}(tower(${height}), ${path})`,
  ]);

/** Each function that goes through a whole tower, and leaves 2 at its top. */
const searchesAt = (height: number) => [
  `set(tower(${height}), [deep, (n) => n === 1], 2)`,
  `updateInPlace(tower(${height}), [deep], (n) => (n === 1 ? 2 : n))`,
  `pick(tower(${height}, 2), keys(${height}))`,
  `pick(tower(${height}, 2, 'map'), [deep, (n) => n === 2])`,
  `omit(tower(${height}, 2), [deep, 'other'])`,
  `unflatten(flatten(tower(${height}, 2)))`,
  `unflatten({ [keys(${height}).join('.')]: 2 })`,
];

const mergesAt = (height: number) => [
  `merge(tower(${height}), tower(${height}, 2))`,
  `merge(tower(${height}, 1, 'map'), tower(${height}, 2, 'map'))`,
  `mergeWith(tower(${height}), tower(${height}), sum)`,
  `mergeWith(tower(${height}), tower(${height}), { [deep]: (a, b) => a + b })`,
  `mergeAll([tower(${height}), tower(${height}), tower(${height}, 2)])`,
  `nest([[keys(${height}), 1], [keys(${height}), 2]])`,
];

describe('1,000 levels work', () => {
  test.each(['keys(1000)', 'keys(1000, each)', "keys(1000).join('.')"])(
    'in writes along %s',
    (path) => {
      const tops = [2, 2, [1, 2], [2, 1], 'gone'];
      const reads = writesAt(1000, path).map((write) => `dig(${write}, ...keys(1000)) ?? 'gone'`);
      expectOutcomes(Object.fromEntries(reads.map((read, at) => [read, tops[at % tops.length]])));
    },
  );

  test('in created parents, merges, searches and reshaping', () => {
    const built = [
      'put({}, keys(1000), 2)',
      'set(new DefaultMap(function grow() { return new DefaultMap(grow); }), keys(1000), 2)',
      ...mergesAt(1000),
      ...searchesAt(1000),
    ];
    expectOutcomes(
      all(
        built.map((code) => `dig(${code}, ...keys(1000))`),
        2,
      ),
    );
  });

  test('in fingerprint and toObject', () => {
    expectOutcomes({
      'fingerprint(tower(1000)) === JSON.stringify(tower(1000))': true,
      "fingerprint(tower(1000, 1, 'map')) === fingerprint(tower(1000, 2, 'map'))": false,
      "fingerprint(tower(1000, 1, 'set')) === fingerprint(tower(1000, 2, 'set'))": false,
      "dig(holding(tower(999, 2, 'map')).toObject(), ...keys(1000))": 2,
    });
  });
});

test.each([1001, 100_000])('%d levels are refused', (height) => {
  expectOutcomes({
    ...all(
      [...writesAt(height), `put({}, keys(${height}), 2)`, `put({}, keys(${height}).join('.'), 2)`],
      'PathError too-deep',
    ),
    ...all(searchesAt(height), 'PathError too-deep'),
    ...all(mergesAt(height), 'MergeError too-deep'),
    ...all(
      [
        ...['object', 'array', 'map', 'set'].map(
          (kind) => `fingerprint(tower(${height}, 1, '${kind}'))`,
        ),
        `holding(tower(${height - 1}, 1, 'map')).toObject()`,
      ],
      'PathError too-deep',
    ),
  });
});

test('a cycle that would never end is named as one', () => {
  expectOutcomes({
    ...all(
      [
        'merge(ring(), ring())',
        'mergeWith(ring(), ring(), sum)',
        'mergeAll([{}, ring(), ring()])',
        "nest([[['a'], ring()], [['a'], ring()]])",
      ],
      'MergeError cycle',
    ),
    ...all(
      [
        "set(ring(), [deep, 'n'], 1)",
        "pick(ring(), [deep, 'n'])",
        "omit(ring(), [deep, 'n'])",
        'flatten(ring())',
      ],
      'PathError cycle',
    ),
    'fingerprint(ring())': 'PathError cycle',
    "((map) => map.set('k', map).toObject())(holding(0))": 'PathError cycle',
  });
});

test('a cycle that ends is no error', () => {
  expectOutcomes({
    'set(ring(), keys(3, each), 2).k.k.k': 2,
    'merge(ring(), tower(3, 2)).k.k.k': 2,
    'digAll(ring(), deep).length': 1,
  });
});

describe('41 objects that each hold the next twice', () => {
  test('are searched in linear time', () => {
    expectOutcomes({
      "has(twice(40), deep, 'k')": false,
      "has(twice(20000), deep, 'k')": false,
      "has(twice(40), deep, deep, each, deep, 'k')": false,
      "has(twice(40), ...keys(40, each), 'k')": false,
      "has(twice(40), ...keys(40, oneOf('a', 'b')), 'k')": false,
      "has(twice(40, ring()), deep, 'other')": false,
      "has(twice(40, ring()), ...keys(40, each), deep, 'other')": false,
      "digOrThrow(twice(40), deep, 'k')": 'PathError missing',
      "digEntries([twice(40), { k: 1 }, twice(40), { k: 2 }], deep, 'k')": [
        [[1, 'k'], 1],
        [[3, 'k'], 2],
      ],
      "((data) => remove(data, [...keys(40, each), 'k']) === data)(twice(40))": true,
      "((data) => remove(data, [deep, 'k']) === data)(twice(40))": true,
      "((data) => omit(data, [deep, 'a', deep, 'k'], [deep, 'j']) === data)(twice(40))": true,
      "pick([twice(40), { k: 1 }], [deep, 'k'])": [{ k: 1 }],
    });
  });

  test.runIf(isFullSample)('have more matches than can be listed or written', () => {
    const path = "[...keys(40, each), 'k']";
    expectOutcomes({
      "dig(twice(40, { k: 1 }), deep, 'k')": 1,
      'mergeWith(...[1, 2].map((end) => keys(40).reduce((next) => [next, next], end)), byIndex())':
        'MergeError too-large',
      ...all(
        [
          'digAll(twice(40), deep)',
          'digEntries(twice(40), deep)',
          `digAll(twice(40, { k: 1 }), ...${path})`,
          `set(twice(40), ${path}, 1)`,
          "set(twice(40, { k: 1 }), [deep, 'k'], 2)",
          'updateInPlace(twice(40), [deep], (value) => value)',
          `pick(twice(40), ${path})`,
          `omit(twice(40, { k: 1 }), ${path})`,
          'flatten(twice(40))',
          `appendInPlace(twice(40), ${path}, 1)`,
          `removeInPlace(twice(40, { k: 1 }), ${path})`,
        ],
        'PathError too-large',
      ),
    });
  });
});

test.runIf(isFullSample)('parts that are shared as often as in real data give every match', () => {
  expectOutcomes({
    "digAll(twice(18, { k: 1 }), deep, 'k').length": 2 ** 18,
    'digAll(keys(2000, keys(2000)), each, each).length': 4e6,
    "digAll(set(twice(14, { k: 1 }), [deep, 'k'], 2), deep, (n) => n === 2).length": 2 ** 14,
    "set(keys(1000, keys(1000)), [deep, (key) => key === 'k'], 1)[999][999]": 1,
    'Object.keys(flatten(keys(300, keys(300)))).length': 90_000,
    'set(keys(1000, keys(1000)), [each, each], 1)[999][999]': 1,
  });
});

test.runIf(isFullSample)('a million rows are written in place inside 512 MB, all or none', () => {
  const rows = 'Array.from({ length: 1e6 }, (_, id) => ({ v: id, id }))';
  const outcomes = outcomesOf(
    [
      `updateInPlace(${rows}, [each, 'v'], (v) => -v).at(-1)`,
      `removeInPlace(${rows}, [each, 'v']).at(-1)`,
      `((rows) => {
        rows.push(new Proxy({ v: 1 }, { deleteProperty: () => false }));
        try { removeInPlace(rows, [each, 'v']); } catch { return JSON.stringify(rows[7]); }
      })(${rows})`,
    ],
    512,
  );
  expect(Object.values(outcomes)).toEqual([
    { v: -999_999, id: 999_999 },
    { id: 999_999 },
    '{"v":7,"id":7}',
  ]);
});

test('a huge index makes no huge array', () => {
  expectOutcomes({
    ...all(
      [
        'set([], [2 ** 32], 1)',
        'set([], [2 ** 32 - 2], 1)',
        "put([], '[4294967296].a', 1)",
        "setInPlace([], ['4294967294'], 1)",
        'update([], [2 ** 32], () => 1)',
        "unflatten({ 'a[4294967294]': 1 })",
      ],
      'PathError out-of-range',
    ),
    "put({}, ['a', 2 ** 32], 1)": 'PathError ambiguous-parent',
    "set([], ['length'], 2 ** 32 - 1)": 'PathError invalid-key',
    'remove([1], [2 ** 32])': [1],
    'has([1], 2 ** 32)': false,
    "nest([[['a', 0], 1], [['a', 2 ** 32], 2]])": { a: { 0: 1, 4294967296: 2 } },
  });
});

test('reads have no depth limit', () => {
  expectOutcomes({
    'get(tower(100000), keys(100000))': 1,
    "get(tower(100000, 1, 'map'), keys(100000).join('.'))": 1,
    "get(tower(100000, 1, 'array'), '[*]'.repeat(100000))": 1,
    'dig(tower(20000), ...keys(20000))': 1,
    'digAll(tower(100000), deep).length': 100_001,
    "digEntries(tower(100000, { top: 1 }), deep, 'top')[0][0].length": 100_001,
    "has(tower(100000), deep, 'other')": false,
    "digOrThrow(tower(100000), deep, 'other')": 'PathError missing',
    'digOrThrow(tower(20000, {}), ...keys(20001))': 'PathError missing',
  });
});

// At this length, work that grew with the square of it would take hours.
test('both parsers get through a million characters, well-formed or not', () => {
  expectOutcomes({
    "parsePath('a' + '.a'.repeat(5e5)).length": 500_001,
    "parsePath('[0]'.repeat(4e5)).length": 400_000,
    "parsePath('1'.repeat(1e6))[0].length": 1e6,
    "parsePath(formatPath(['\"'.repeat(1e6)]))[0].length": 1e6,
    "parsePath(formatPath(['1'.repeat(1e6) + '.']))[0].length": 1e6 + 1,
    "parsePointer('/~0'.repeat(4e5)).length": 400_000,
    ...all(
      [
        "parsePath('['.repeat(1e6))",
        "parsePath('[' + '1'.repeat(1e6))",
        "parsePath('[\"' + 'a'.repeat(1e6))",
        "parsePath('a.'.repeat(5e5))",
        "parsePointer('/' + '~0'.repeat(5e5) + '~')",
      ],
      'PathError syntax',
    ),
  });
});

test('the memory cap is real', () => {
  expect(() => outcomesOf(['keys(1e6).map(() => keys(100)).length'], 32)).toThrow('Ended by');
});
