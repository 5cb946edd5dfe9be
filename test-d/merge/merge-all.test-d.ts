import { concat, drop, each, matchBy, mergeAll, sum, union } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { a, options, type Options, type Shape } from './fixtures.js';

// A tuple is followed item by item.
expectType<{ x: string; y: number }>(mergeAll([{ x: 1 }, { y: 1 }, { x: 'a' }]));
expectType<{ v: [1, 2, 3] }>(mergeAll([a<{ v: [1] }>(), a<{ v: [2] }>(), a<{ v: [3] }>()], concat));
expectType<Options>(mergeAll([options, ...a<Partial<Options>[]>()]));
expectType<Options>(mergeAll([...a<Options[]>(), options], { plugins: union }));

// Any other list may be empty.
expectType<{ n?: number; o?: { x: 1 } }>(mergeAll(a<{ n: number; o: { x: 1 } }[]>()));
expectType<Record<string, number>>(mergeAll(a<Set<Record<string, number>>>(), sum));
const maps = a<Map<string, number>[]>();
expectType<Map<string, number>>(mergeAll([new Map<string, number>(), ...maps], sum));
// @ts-expect-error
expectAssignable<Map<string, number>>(mergeAll(maps));

// It may hold any mix of its items, any number of times.
expectType<{ x?: 1; y?: 2 }>(mergeAll(a<({ x: 1 } | { y: 2 })[]>()));
expectType<Shape | undefined>(mergeAll(a<{ shape: Shape }[]>()).shape);
expectType<1[] | [1] | undefined>(mergeAll(a<{ v: [1] }[]>(), concat).v);
const restarted = mergeAll([a<{ v: { x: 1 } }>(), ...a<{ v: null | { y: 2 } }[]>()]);
restarted.v = { y: 2 };
mergeAll(a<(Record<string, 1> | { x: 1 })[]>().map((v) => ({ v }))).v = {};

// Rules, with inferred parameters.
type Languages = Record<string, { type: string; style: string[] }>;
expectType<Languages>(
  mergeAll(a<Languages[]>(), { [each]: { style: (left, right) => [...left, ...right] } }),
);
expectType<Options['items'] | undefined>(
  mergeAll(a<Options[]>(), { items: matchBy('id', { qty: (left, right) => left + right }) }).items,
);
expectType<{ o?: { n?: number } }>(mergeAll(a<{ o: { n: number } }[]>(), () => drop));
// @ts-expect-error
mergeAll(a<Options[]>(), { plugns: union });

// An answer comes back as the next left value, so it must fit there.
const counts = a<Record<string, number>[]>();
// @ts-expect-error
mergeAll(counts, (left, right) => [left, right]);
// @ts-expect-error
mergeAll(a<Options[]>(), { items: matchBy('id', { qty: (left) => left.toFixed() }) });
expectType<{ [key: string]: number | number[] }>(
  mergeAll(counts, (left: number | number[], right) => [left, right].flat()),
);

// @ts-expect-error
mergeAll(options);
// @ts-expect-error
mergeAll([1, 2]);

// An options tree from a nested list of names.
type Names = readonly (string | Names)[];
interface OptionTree {
  [name: string]: OptionTree;
}
function treeOf([name, ...children]: Names): OptionTree {
  const below = mergeAll(
    children.map((child) => treeOf(typeof child === 'string' ? [child] : child)),
  );
  return typeof name === 'string' ? { [name]: below } : below;
}
expectType<OptionTree>(mergeAll([['a', 'b']].map(treeOf)));
