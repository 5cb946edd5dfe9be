import {
  collect,
  concat,
  deep,
  drop,
  each,
  keepLeft,
  keepRight,
  matchBy,
  merge,
  mergeWith,
  override,
  rejectConflicts,
  sum,
  union,
  type DefaultMap,
} from 'digwell';
import type { Node } from 'estree';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import { expectAssignable, expectType } from 'tsd';
import { a, options, type Item, type Json, type Options, type Tree } from './fixtures.js';

const counts = a<Record<string, number>>();

// A lone resolver sees just the values that can be in conflict, and its answer shows there.
expectType<Record<string, number>>(mergeWith(counts, counts, (left, right) => left + right));
expectType<{ o: { n: boolean }; s: string; t: Date }>(
  mergeWith({ o: { n: 1 }, s: 'a' }, { o: { n: [1] }, t: new Date() }, (left, right, path) => {
    expectType<number>(left);
    expectType<number[]>(right);
    expectType<readonly unknown[]>(path);
    return right.includes(left);
  }),
);
expectType<{ n: null }>(mergeWith({ n: 1 }, { n: 2 }, () => null));
mergeWith(a<Tree>(), a<Tree>(), (left) => expectType<number>(left));
mergeWith(a<{ j: Json }>(), a<{ j: Json }>(), (left) => expectType<Json>(left));
mergeWith(a<Node>(), a<Node>(), (left) => expectType<unknown>(left));
// @ts-expect-error
mergeWith(counts, counts, (left: string) => left);
// @ts-expect-error
mergeWith(counts, counts);
// @ts-expect-error
mergeWith(counts, counts, 'sum');

// A key that may be dropped is optional.
expectType<{ x: number; n?: number; o: { n?: number } }>(
  mergeWith({ x: 1, n: 1, o: { n: 1 } }, { n: 2, o: { n: 2 } }, (left, right) =>
    left > right ? drop : right,
  ),
);
expectType<{ x: number; n?: never }>(mergeWith({ x: 1, n: 1 }, { x: 1, n: 2 }, { n: () => drop }));

// A rule is typed for its place, and its answer shows there alone.
const retyped = mergeWith(options, options, {
  db: {
    port: (left, right) => {
      expectType<number>(left);
      return [left, right].join();
    },
  },
});
expectType<{ host: string; port: string }>(retyped.db);
expectType<Options['quota']>(retyped.quota);
expectType<number>(mergeWith(options, options, { db: (left, right) => left.port + right.port }).db);
expectType<Options>(
  mergeWith(options, options, { mode: (left) => (left === 'fast' ? 'slow' : 'fast') }),
);
expectType<{ n: number | boolean }>(
  mergeWith({ n: 1 }, a<{ n?: string }>(), { n: (left, right) => left > right.length }),
);
expectType<Options>(
  mergeWith(options, a<Partial<Options>>(), { plugins: union, quota: { [each]: sum } }),
);
expectType<Options>(mergeWith(options, options, {}));

// A name beats `each`, which beats `deep`.
const data = { in: { x: 1, y: 1 }, out: 1 };
expectType<{ in: { x: string; y: Date }; out: null }>(
  mergeWith(data, data, {
    in: { x: (n) => n.toFixed(), [each]: (n) => new Date(n) },
    [deep]: () => null,
  }),
);
expectType<{ [key: string]: number | boolean }>(
  mergeWith(counts, counts, { root: (left, right) => left > right, [each]: sum }),
);
expectType<Map<string, { n: number | string }>>(
  mergeWith(a<Map<string, { n: number }>>(), a<Map<string, { n: number }>>(), {
    [each]: { n: (left) => left.toFixed() },
  }),
);

// Rules held in a variable serve calls that lack some of their keys on one side.
const shared = { plugins: union, db: { port: sum } };
expectType<Options>(mergeWith(options, { name: 'a' }, shared));

// Wrong rules.
// @ts-expect-error
mergeWith(options, options, { plugins: union, qouta: keepLeft });
// @ts-expect-error
mergeWith(options, options, { db: { prot: sum } });
// @ts-expect-error
mergeWith(options, options, { name: { length: sum } });
// @ts-expect-error
mergeWith({ name: 'a' }, { name: 'b' }, shared);
// @ts-expect-error
mergeWith(options, options, { name: (left: number) => left });
// @ts-expect-error
mergeWith(options, options, { name: 'concat' });
// @ts-expect-error
mergeWith(options, options, { [deep]: { name: keepLeft } });

// Ready resolvers. Where one does not fit, the right wins.
const left = a<{ n: 1; big: 1n; list: string[]; pair: [1, 2]; set: Set<1>; text: 'a' }>();
const right = a<{ n: 2; big: 2n; list: number[]; pair: [3]; set: Set<2>; text: 'b' }>();
expectType<typeof left>(mergeWith(left, right, keepLeft));
expectType<typeof right>(mergeWith(left, right, keepRight));
expectType<typeof right>(mergeWith(left, right, rejectConflicts));
expectType<{ n: number; big: bigint; list: number[]; pair: [3]; set: Set<2>; text: 'b' }>(
  mergeWith(left, right, sum),
);
expectType<{
  n: 2;
  big: 2n;
  list: (string | number)[];
  pair: [1, 2, 3];
  set: Set<1 | 2>;
  text: 'b';
}>(mergeWith(left, right, concat));
expectType<(1 | 2 | 3)[]>(mergeWith(left, right, union).pair);
expectType<[1, 2, 1, 2]>(mergeWith(left, left, concat).pair);
expectType<number>(mergeWith(left, left, sum).n);
expectType<{ v: (string | number)[] | number[] }>(
  mergeWith(a<{ v: string | string[] }>(), { v: [1] }, { v: concat }),
);
expectType<{ o: { y: 2 } }>(
  mergeWith(a<{ o: { x: 1 } }>(), a<{ o: { y: 2 } }>(), { o: keepRight }),
);
expectType<Options>(mergeWith(options, options, concat));
expectType<{ j: Json }>(mergeWith(a<{ j: Json }>(), a<{ j: Json }>(), concat));
expectType<Tree>(mergeWith(a<Tree>(), a<Tree>(), sum));
expectType<DefaultMap<string, number>>(
  mergeWith(a<DefaultMap<string, number>>(), a<DefaultMap<string, number>>(), sum),
);

// @ts-expect-error
mergeWith(options, options, { name: sum });
// @ts-expect-error
mergeWith(options, options, { quota: sum });
// @ts-expect-error
mergeWith(options, options, { quota: { [each]: concat } });
// @ts-expect-error
mergeWith({ n: 1 }, { n: 1n }, { n: sum });
// @ts-expect-error
mergeWith({ v: [1] }, { v: new Set([1]) }, { v: union });
// @ts-expect-error
mergeWith({ v: new Map([[1, 1]]) }, { v: new Map([[1, 1]]) }, { v: union });

// They can be called too.
expectType<(string | number)[]>(concat([1], ['a']));
expectType<Set<number>>(union(new Set([1]), new Set([2])));
expectType<bigint>(sum(1n, 2n));
expectType<Item[]>(matchBy('id')(options.items, options.items));

// matchBy.
expectType<Options>(
  mergeWith(options, options, { items: matchBy('id', { qty: (x, y) => x + y, tags: union }) }),
);
expectType<Item[]>(
  mergeWith(options.items, options.items, matchBy('id', { qty: (x, y) => x + y })),
);
expectType<{ id: number; x?: 1; y?: 2 }[]>(
  mergeWith(a<{ id: number; x: 1 }[]>(), a<{ id: number; y: 2 }[]>(), matchBy('id')),
);
const rows = a<{ rows: { id: 7; n: 1 }[] }>();
expectType<{ rows: { id: 7; n: number }[] }>(
  mergeWith(rows, rows, { rows: matchBy('id'), [deep]: sum }),
);
expectType<{ rows: { id: 7; n: number }[] }>(mergeWith(rows, rows, matchBy('id', sum)));
expectAssignable<Deployment>(
  mergeWith(a<Deployment>(), a<Deployment>(), {
    spec: {
      template: {
        spec: {
          containers: matchBy('name', { env: matchBy('name', { value: (x, y) => x + y.trim() }) }),
        },
      },
    },
  }),
);
const byId = matchBy('id', { qty: sum });
expectType<Options>(mergeWith(options, options, { items: byId }));
// @ts-expect-error
mergeWith(rows, rows, { rows: byId });
// @ts-expect-error
mergeWith(options, options, { items: matchBy('sku') });
// @ts-expect-error
mergeWith(options, options, { items: matchBy('id', { tags: sum }) });
// @ts-expect-error
mergeWith(options, options, { plugins: matchBy('id') });
// @ts-expect-error
mergeWith(options, options, { db: matchBy('host') });

// `drop` is an answer, not a rule; and a rule never enters an array by position.
// @ts-expect-error
mergeWith({ a: 1 }, { a: 2 }, { a: drop });
// @ts-expect-error
mergeWith({ list: [1] }, { list: [2] }, { list: { [each]: sum } });

enum Colour {
  Red = 'r',
}
declare const byColour: Record<Colour, number>;
expectType<number>(mergeWith(byColour, byColour, { r: sum }).r);

// An input may be `false`.
expectType<Options>(mergeWith(options, a<boolean>() && options, { db: { port: sum } }));
mergeWith(counts, a<boolean>() && counts, (_, right) => expectType<number>(right));

// `merge` would take the path for a third input.
expectType<Options>(mergeWith(options, options, { db: (left, right) => merge(left, right) }));
mergeWith(options, options, (...all: unknown[]) => all[1]);
// @ts-expect-error
mergeWith(options, options, { db: merge });
// @ts-expect-error
mergeWith(options, options, override);

// A type keeps its name under a ready resolver, unless that changes some place, however deep.
type Far<End> = { a: { b: { c: { d: { e: { f?: End } } } } } };
expectType<Deployment>(mergeWith(a<Deployment>(), a<Deployment>(), concat));
expectType<[1] | [1, 1] | undefined>(mergeWith(a<Far<[1]>>(), a<Far<[1]>>(), concat).a.b.c.d.e.f);
expectType<number | undefined>(mergeWith(a<Far<1>>(), a<Far<1>>(), sum).a.b.c.d.e.f);
const lists = a<Map<string, { v: 1[] | 2[] }>>();
mergeWith(lists, lists, union).set('a', { v: [1, 2] });

expectType<{ a: (string | number)[] }>(mergeWith({ a: 1 }, { a: ['x'] }, { a: collect }));
expectType<({ id: number } | null)[]>(
  mergeWith({ rows: [{ id: 1 }] }, { rows: [{ id: 2 }, null] }, { rows: matchBy('id') }).rows,
);

// Inputs that may have any key.
/* eslint-disable @typescript-eslint/no-explicit-any */
mergeWith(a<Record<string, any>>(), a<Record<string, any>>(), (left) => {
  expectType<any>(left);
});
/* eslint-enable @typescript-eslint/no-explicit-any */
mergeWith(a<object>(), a<object>(), (left, right) => {
  expectType<unknown>(left);
  expectType<unknown>(right);
});
