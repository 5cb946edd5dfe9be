import type { Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import { get, type PathsOf } from 'digwell';
import type { Node } from 'estree';
import { expectAssignable, expectType } from 'tsd';
import { index, some, user } from '../fixtures.js';
import type { Json, Shape, State, Tree, User } from '../fixtures.js';

expectType<'name' | 'nick' | 'contact' | 'contact.email' | 'contact.phone'>(some<PathsOf<User>>());
expectType<'name' | 'nick' | 'contact.email'>(some<PathsOf<User, string>>());
expectType<'name' | 'nick' | 'contact'>(some<PathsOf<User, unknown, 1>>());
expectType<'radius' | 'side'>(some<PathsOf<Shape, number>>());
expectType<'at'>(some<PathsOf<{ at: Date }>>());
expectType<'a["x.y"]'>(some<PathsOf<{ a: { 'x.y': 1 } }, 1>>());
expectType<`a[${number}]` | `a.${number}`>(some<PathsOf<{ a: number[] }, number>>());
expectType<'[1]' | '1'>(some<PathsOf<[number, string], string>>());
expectAssignable<PathsOf<State, boolean>>('todos[0].tags.1.hidden');
expectAssignable<PathsOf<State, number>>('scores.ada');
expectAssignable<PathsOf<Tree, number>>('left.children[2].left.value');
expectAssignable<PathsOf<Json>>('a.b');
expectAssignable<PathsOf<Node, number>>('loc.start.line');
// @ts-expect-error
expectAssignable<PathsOf<State, number>>('user.name');
// @ts-expect-error
expectAssignable<PathsOf<Tree>>('left.left.left.left.left.left.value');

expectType<string | undefined>(get(user, some<PathsOf<User, string>>()));

// Tuples with a rest element.
type Csv = { row: [string, ...number[]] };
expectType<'row[0]' | 'row.0'>(some<PathsOf<Csv, string>>());
expectAssignable<PathsOf<Csv, number>[]>(['row[1]', 'row.15']);
// @ts-expect-error
expectAssignable<PathsOf<Csv, number>>('row.0');
expectAssignable<PathsOf<Csv, string | number>>(`row[${index}]`);
expectType<number | undefined>(get(some<Csv>(), some<PathsOf<Csv, number>>()));

type Song = { lines: [{ title: string }, ...{ ms: number }[]] };
expectType<'lines[0].title' | 'lines.0.title'>(some<PathsOf<Song, string>>());
expectType<`lines[${number}].ms` | `lines.${number}.ms`>(some<PathsOf<Song, number>>());
// @ts-expect-error
expectAssignable<PathsOf<Song>>('lines.7.title');
expectType<'[-2]' | '-2'>(some<PathsOf<[...string[], number, boolean], number>>());
expectType<'[0].a' | '0.a'>(some<PathsOf<[{ a: string }] | { b: number }[], string>>());

// Keys that look like numbers.
expectType<'replies.404' | 'replies[404]' | 'replies["404"]'>(
  some<PathsOf<{ replies: { '404': string } }, string>>(),
);
expectType<'007' | '["1.5"]'>(some<PathsOf<{ '007': string; 1.5: string }>>());
expectType<'["404"]'>(some<PathsOf<Map<'404' | 1.5, string>>>());
expectType<'200.ok' | '[200].ok'>(some<PathsOf<{ 200: { ok: true } } | string[], true>>());

// Keys at which nothing can be.
expectType<'qty'>(some<PathsOf<{ qty: number } | Record<string, never>, number>>());
expectType<'a' | 'list'>(some<PathsOf<{ a: 1; b?: never; c: undefined; list: never[] }>>());

// Keys of an enum, a brand or a pattern.
enum Side {
  Left = 'left',
}
enum Level {
  Low,
}
expectType<'[0]' | '0'>(some<PathsOf<Partial<Record<Level, string>>>>());
type Id = number & { brand: 'id' };
type Keyed = { sides: Map<Side, 1>; ids: Record<Id, 2>; events: Record<`on.${string}`, 3> };
expectType<1 | undefined>(get(some<Keyed>(), some<PathsOf<Keyed, 1>>()));
expectType<2 | undefined>(get(some<Keyed>(), some<PathsOf<Keyed, 2>>()));
expectType<3 | undefined>(get(some<Keyed>(), some<PathsOf<Keyed, 3>>()));
expectAssignable<PathsOf<Keyed, 3>>('events["on.click"]');
// @ts-expect-error
get(some<Keyed>(), 'sides.right');

// Types that are not entered.
type Invoice = { total: Decimal; due?: Dayjs | null; rates: [Decimal]; note: string };
expectAssignable<PathsOf<Invoice>>('total.toFixed');
expectType<'total' | 'due' | 'rates' | 'rates[0]' | 'rates.0' | 'note'>(
  some<PathsOf<Invoice, unknown, 6, Decimal | Dayjs>>(),
);
expectType<'total' | 'rates[0]' | 'rates.0'>(some<PathsOf<Invoice, Decimal, 6, Decimal | Dayjs>>());
expectType<'value' | 'left' | 'children'>(some<PathsOf<Tree, unknown, 6, Tree | Tree[]>>());
// A `Decimal` has an `e` too, which is a number.
expectType<'price.unit'>(
  some<PathsOf<{ price: Decimal | { e: string; unit: string } }, string, 6, Decimal>>(),
);
