import { applyPatch, byIndex, deep, diff, each, invertPatch, matchBy, set, sum } from 'digwell';
import { ValueMap } from 'digwell';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { doubling } from '../support/doubling.js';
import { isFullSample } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';
import { rows, runs, viaJson } from './arbitraries.js';

const brief = (patch: unknown) =>
  (patch as { op: string; path: unknown[] }[]).map(({ op, path }) => `${op} ${path.join('.')}`);

describe.each([
  ['shared rows', <Value>(value: Value) => value],
  ['copied rows', viaJson],
])('in a long list of %s', (_, copy) => {
  const list = rows(1000);
  const [extra] = rows(1, 5000) as [(typeof list)[0]];
  const edit = (from: typeof list, at: number) => set(from, [at, 'qty'], 2);

  test.each([0, 500, 999])('one row added, dropped or edited at %i is one change', (at) => {
    for (const rules of [undefined, matchBy('id')]) {
      const changes = (after: unknown) => brief(untyped.diff(list, copy(after), rules));
      expect(changes(list.toSpliced(at, 0, extra))).toEqual([`add ${at}`]);
      expect(changes(list.toSpliced(at, 1))).toEqual([`remove ${at}`]);
      expect(changes(edit(list, at))).toEqual([`replace ${at}.qty`]);
    }
  });

  test('an edited row is told from a neighbour that was dropped or added', () => {
    expect(brief(diff(list, copy(edit(list, 6).toSpliced(5, 1))))).toEqual([
      'remove 5',
      'replace 5.qty',
    ]);
    expect(brief(diff(list, copy(edit(list, 5).toSpliced(5, 0, extra))))).toEqual([
      'add 5',
      'replace 6.qty',
    ]);
  });

  test.each([100, 10, 2])('dropping one row in %i is a change for each', (stride) => {
    const after = [extra, ...list.filter(({ id }) => id % stride !== 1)];
    expect(diff(list, copy(after))).toHaveLength(1 + 1000 / stride);
  });

  test('a dropped row is found though every other is edited', () => {
    const after = list.slice(1).map((row) => ({ ...row, qty: 2 }));
    expect(diff(list, copy(after))).toHaveLength(1000);
  });
});

test('among repeated values, few edits are few changes', () => {
  const bits = Array.from({ length: 5000 }, (_, at) => (at * at) % 7 < 2);
  expect(
    diff(
      bits,
      bits.filter((_, at) => at % 100),
    ),
  ).toHaveLength(50);
  expect(brief(diff([0, 0, 1, 0], [0, 1, 1, 0]))).toEqual(['replace 1']);
});

test('long lists with many repeats and edits still lead there and back', () => {
  const list = fc.array(fc.nat(5), { minLength: 200, maxLength: 400 });
  fc.assert(
    fc.property(list, list, fc.boolean(), (earlier, later, hasRule) => {
      const [before, after] = [earlier.map((id) => ({ id })), later.map((id) => ({ id }))];
      const patch = hasRule ? diff(before, after, matchBy('id')) : diff(before, after);
      expect(applyPatch(before, patch)).toEqual(after);
      expect(applyPatch(after, invertPatch(patch))).toEqual(before);
    }),
    runs(100),
  );
});

test.each([undefined, matchBy('id')])('unrelated lists are read a few times each', (rules) => {
  let reads = 0;
  const watched = (length: number, from: number) =>
    rows(length, from).map(({ id }) => ({
      get id() {
        reads++;
        return id;
      },
    }));
  untyped.diff(watched(3000, 0), watched(2000, 5000), rules);
  expect(reads).toBeLessThan(30 * 5000);
});

test('after a set, only the containers on the path are read', () => {
  const closed = () =>
    new Proxy({}, { ownKeys: () => expect.unreachable(), get: () => expect.unreachable() });
  const before = { other: closed(), list: [closed(), { n: 1, more: closed() }, closed()] };
  expect(brief(untyped.diff(before, untyped.set(before, 'list[1].n', 2)))).toEqual([
    'replace list.1.n',
  ]);
});

describe('matchBy', () => {
  test('a reordering is the fewest moves', () => {
    const list = rows(100);
    expect(diff(list, [...list.slice(1), ...list.slice(0, 1)], matchBy('id'))).toEqual([
      { op: 'move', from: [0], path: [99] },
    ]);
    fc.assert(
      fc.property(fc.shuffledSubarray(list, { minLength: 100 }), (after) => {
        const patch = diff(list, after, matchBy('id'));
        const rising: number[] = [];
        for (const { id } of after)
          rising[id] = 1 + Math.max(0, ...rising.slice(0, id).filter(Boolean));
        expect(patch.map(({ op }) => op)).toEqual(
          new Array(100 - Math.max(...rising)).fill('move'),
        );
        expect(applyPatch(list, patch)).toEqual(after);
      }),
      runs(100),
    );
  });

  test('a row with another id is another row', () => {
    expect(brief(diff([{ id: 1 }], [{ id: 2 }], matchBy('id')))).toEqual(['remove 0', 'add 0']);
  });

  test('repeated ids pair in order, and rows with no id by content', () => {
    const before = [{ id: 1, n: 1 }, { id: 1, n: 2 }, null, { n: 3 }];
    const after = [{ n: 3 }, { id: 1, n: 1 }, { id: 1, n: 5 }, null];
    expect(brief(untyped.diff(before, after, matchBy('id')))).toEqual(['move 0', 'replace 2.n']);
  });

  test('an id may be made of several fields', () => {
    const seats = [
      { row: 1, seat: 1 },
      { row: 1, seat: 2 },
    ];
    const patch = diff(
      seats,
      seats.toReversed(),
      matchBy(({ row, seat }) => [row, seat]),
    );
    expect(patch.map(({ op }) => op)).toEqual(['move']);
  });

  test('a function is not asked about the arrays inside its elements', () => {
    const list = (n: number) => [{ user: { id: 1 }, tags: [{ n }] }];
    expect(
      brief(
        diff(
          list(1),
          list(2),
          matchBy((row) => row.user.id),
        ),
      ),
    ).toEqual(['replace 0.tags.0.n']);
  });
});

describe('rules', () => {
  const [before, after] = [rows(2), rows(2).reverse()];
  const opsOf = (wrap: (list: unknown) => unknown, rules: unknown) =>
    brief(untyped.diff(wrap(before), wrap(after), rules)).map((text) => text.split(' ')[0]);

  test.each<[string, (list: unknown) => unknown, unknown]>([
    ['a key', (list) => ({ a: { list } }), { a: { list: matchBy('id') } }],
    ['each, in a Map', (list) => new Map([['a', list]]), { [each]: matchBy('id') }],
    ['deep', (list) => ({ a: [{ list }] }), { [deep]: matchBy('id') }],
    ['a rule alone', (list) => ({ a: [{ list }] }), matchBy('id')],
    ['the elements of matchBy', (list) => [{ n: 1, list }], matchBy('n', { list: matchBy('id') })],
    ['the elements of byIndex', (list) => ({ a: [list] }), { a: byIndex(matchBy('id')) }],
  ])('reach an array through %s', (_, wrap, rules) => {
    expect(opsOf(wrap, rules)).toEqual(['move']);
  });

  test('hold for their place alone', () => {
    expect(opsOf((list) => ({ list }), { other: matchBy('id') })).toEqual(['remove', 'add']);
  });

  test('byIndex compares position with position', () => {
    expect(brief(diff([1, 2, 3], [2, 3], byIndex()))).toEqual([
      'remove 2',
      'replace 0',
      'replace 1',
    ]);
  });

  test.each([
    [{ n: sum }, 'rules.n must be matchBy(…), byIndex() or rules, but is a function.'],
    [{ list: matchBy('id', { n: sum }) }, 'rules.list.n must be'],
    [{ list: 'id' }, 'rules.list must be'],
    [{ [deep]: {} }, 'rules[deep] must be'],
    [null, 'rules must be'],
  ])('that choose no pairing are refused', (rules, message) => {
    expect(() => untyped.diff({}, {}, rules)).toThrow(TypeError);
    expect(() => untyped.diff({}, {}, rules)).toThrow(message);
  });
});

test('the keys of a large record may come in any order', () => {
  const entries = rows(500).map(({ name, qty }) => [name, qty] as const);
  const after = Object.fromEntries([['new', 1], ...entries.slice(1).reverse()]);
  expect(brief(diff(Object.fromEntries(entries), after))).toEqual(['remove row 0', 'add new']);
});

test('a Date or an instance is replaced whole, if it differs', () => {
  class Point {
    constructor(readonly x: number) {}
  }
  const at = (n: number) => ({ date: new Date(n), point: new Point(n) });
  expect(diff(at(1), at(1))).toEqual([]);
  expect(brief(diff(at(1), at(2)))).toEqual(['replace date', 'replace point']);
});

test('keys and members that are objects go by content, in a stored patch too', () => {
  const at = (n: number) => ({
    map: new Map([[[0], { n }]]),
    tiles: new ValueMap([[[0], n]]),
    set: new Set([{ n: 0 }, { n }]),
  });
  const patch = diff(at(1), at(2));
  expect(patch.map(({ op }) => op)).toEqual(['replace', 'replace', 'remove', 'add']);
  const patched = applyPatch(at(1), structuredClone(patch));
  expect(patched).toEqual(at(2));
  expect(patched.tiles.get([0])).toBe(2);
});

describe('limits', () => {
  const refusal = (code: string) => expect.objectContaining({ name: 'PathError', code }) as Error;
  const loop = (n: number) => {
    const node = { n, list: [] as unknown[] };
    node.list.push(node);
    return node;
  };

  test('a cycle on both sides is refused, and one that is shared or on one side is not', () => {
    expect(() => diff(loop(1), loop(2))).toThrow(refusal('cycle'));
    expect(() => diff(loop(1), loop(2))).toThrow('Found a cycle at list[0].');
    const shared = loop(1);
    expect(diff({ shared, n: 1 }, { shared, n: 2 })).toHaveLength(1);
    expect(diff(shared, { n: 1, list: [{ n: 1, list: [] }] })).toHaveLength(1);
  });

  test.each<(next: unknown) => object>([
    (next) => ({ next }),
    (next) => [next, {}],
    (next) => new Map([[0, next]]),
  ])('1,000 levels are compared and patched, and no more', (wrap) => {
    const [before, after] = [doubling(1000, wrap, 1), doubling(1000, wrap, 2)];
    expect(diff(applyPatch(before, diff(before, after)), after)).toEqual([]);
    expect(() => diff(wrap(before), wrap(after))).toThrow(refusal('too-deep'));
  });

  test('rows that all hold one large part are no repeats to refuse', () => {
    const list = (n: number) => {
      const shared = rows(2000);
      return rows(5000).map(({ id }) => ({ id, shared, n: id % 2000 ? 0 : n }));
    };
    expect(diff(list(1), list(2))).toHaveLength(3);
  });

  const wraps = [
    undefined,
    (next: unknown) => [next, next],
    (next: unknown) => new Map().set(0, next).set(1, next),
  ];
  test.each(isFullSample ? wraps : wraps.slice(0, 1))(
    'shared parts that repeat too often are refused',
    (wrap) => {
      expect(() => diff(doubling(40, wrap, 1), doubling(40, wrap, 2))).toThrow(
        refusal('too-large'),
      );
    },
  );
});
