import {
  collect,
  concat,
  drop,
  flatten,
  sum,
  unflatten,
  type Flattened,
  type Nested,
} from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { config, mystery, some, state, tree, type Shape, type State } from '../fixtures.js';

const flat = flatten(state);
expectType<Flattened<State>>(flat);
expectType<string>(flat['user.contact.email']);
expectType<string | undefined>(flat['user.nick']);
expectType<string>(flat['point[1]']);
expectType<Map<string, number>>(flat.scores);
expectType<[] | undefined>(flat.todos);
expectAssignable<boolean | undefined>(flat['todos[2].tags[0].hidden']);
expectAssignable<string | null | undefined>(flat['byId.ada.name']);
expectType<number | undefined>(flatten(config)['db.port']);
expectType<Shape['kind']>(flatten(some<Shape>()).kind);
expectType<number | undefined>(flatten(some<Shape>()).radius);
expectAssignable<number | [] | undefined>(flatten(tree)['left.left.value']);
expectType<number>(flatten({ a: { 'b.c': 1 } })['a["b.c"]']);
expectType<number>(flatten({ a: { 404: 1 } })['a["404"]']);
// @ts-expect-error
expectAssignable<keyof typeof flat>('user.contact');

expectType<string[]>(Object.values(flatten(some<{ at?: { city: string } }>())));

// An instance is a leaf.
declare class Money {
  cents: number;
  toString(): string;
}
expectType<Money>(flatten({ price: some<Money>() }).price);

// What flatten made gives the data's type back; any other record is read key by key.
expectType<State>(unflatten(flat));
expectType<unknown>(unflatten(flatten(mystery)));
expectType<{ db: { host: string; port: number } }>(unflatten({ 'db.host': 'a', 'db.port': 1 }));
expectType<{ rows: { n: number }[] }>(unflatten({ 'rows[0].n': 1, 'rows.1.n': 2 }));
expectType<{ a: { b: number }; c: string }>(
  unflatten([
    ['a.b', 1],
    ['c', 'x'],
  ]),
);
expectType<Nested<number, true>>(unflatten(some<Record<string, number>>()));
expectType<Nested<string, true>>(unflatten(some<Map<string, string>>()));

// Repeated keys.
declare const pairs: ['n', number][];
expectType<{ n?: number }>(unflatten(pairs, sum));
expectType<{ n?: number }>(unflatten(pairs, (left, right) => left - right || drop));
expectType<{ n?: number | number[] }>(
  unflatten(pairs, { n: (left: number | number[], right) => [left, right].flat() }),
);
// @ts-expect-error: the list would come back as the next left
unflatten(pairs, (left, right) => [left, right]);

// @ts-expect-error
unflatten('a=1');
// @ts-expect-error
unflatten([1]);
// @ts-expect-error
unflatten(pairs, 5);

// An `object` may hold anything.
expectType<unknown>(flatten({ meta: some<object>() })['meta.a']);

// `concat` would keep only the last of a repeated string.
// @ts-expect-error
unflatten(some<[string, string][]>(), { tag: concat });
expectAssignable<object>(unflatten(some<[string, string[]][]>(), { tag: concat }));

// Arrays may be kept whole.
const post = { meta: { tags: ['a'], rows: [{ n: 1 }] } };
expectType<{ n: number }[]>(flatten(post, { arrays: 'keep' })['meta.rows']);
expectType<typeof post>(unflatten(flatten(post, { arrays: 'keep' })));
expectType<Flattened<typeof post>[]>([post].map(flatten));
// @ts-expect-error: no element has a key of its own
expectAssignable<unknown>(flatten(post, { arrays: 'keep' })['meta.tags[0]']);
// @ts-expect-error: there is no such choice
flatten(post, { arrays: 'whole' });

// Beyond letters that have two cases, the types cannot tell whether a name is quoted.
expectType<number>(flatten({ größe: 1 }).größe);
expectType<number | undefined>(flatten({ नाम: 2 }).नाम);
expectType<number | undefined>(flatten({ नाम: 2 })['["नाम"]']);
expectType<number | undefined>(flatten({ Ⅳ: 2 }).Ⅳ);

// A posted form.
expectType<{ tag: string | string[] }>(unflatten({ tag: 'a' }, collect, { gaps: 'close' }));
expectType<{ tags: Nested<string, true> }>(unflatten({ 'tags[]': 'a' }));
// @ts-expect-error: there is no such choice
unflatten({ tag: 'a' }, undefined, { gaps: 'fill' });
