import { concat, digEntries, each, nest, parsePath, sum, union } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { a } from '../merge/fixtures.js';

// A literal list gives just its own places.
expectType<{ a: { b: number; c: string } }>(
  nest([
    [['a', 'b'], 1],
    [['a', 'c'], 'x'],
  ]),
);

// Keys made in a callback need no `as const`.
const sales = digEntries(a<Record<string, { tea: number; rye: number }>>(), each, each);
expectType<{ tea?: { [area: string]: number }; rye?: { [area: string]: number } }>(
  nest(sales.map(([[area, item], n]) => [[item, area], n])),
);
expectType<{ [area: string]: { total: number } }>(
  nest(
    sales.map(([[area], n]) => [[area, 'total'], n]),
    sum,
  ),
);

// Attribute rows, as one record for each id.
const rows = a<{ id: number; name: string; value: string }[]>();
expectType<{ [id: number]: { [name: string]: string[] } }>(
  nest(
    rows.map(({ id, name, value }) => [[id, name], [value]]),
    concat,
  ),
);

// Pairs of different shapes gather their keys.
expectType<{ db?: { host?: string; port?: number } }>(
  nest(a<([['db', 'host'], string] | [['db', 'port'], number])[]>()),
);

// A value that may be `undefined` may not arrive.
expectType<{ a?: number }>(nest([[['a'], a<number | undefined>()]]));

// Rules are checked against the nested shape.
const tags = a<[[string, 'tags'], string[]][]>();
expectType<{ [key: string]: { tags: string[] } }>(
  nest(tags, { [each]: { tags: (left, right) => [...left, ...right] } }),
);
// @ts-expect-error
nest(tags, { [each]: { tag: union } });
// @ts-expect-error
nest(tags, { [each]: { tags: sum } });

// Keys known only at run time give any depth, and arrays where a key may be a number.
const unflattened = nest(
  Object.entries(a<Record<string, number>>()).map(([path, n]) => [parsePath(path), n]),
);
unflattened.a = { b: 1, c: [{ d: 2 }] };
// @ts-expect-error
unflattened.a = { b: 'text' };
type Settings = { [key: string]: string | Settings };
expectAssignable<Settings>(nest(a<[string[], string][]>()));
expectAssignable<Record<string, unknown>>(nest(a<[string[], unknown][]>()));

// @ts-expect-error
nest([['a.b', 1]]);
// @ts-expect-error
nest([[[{}], 1]]);
