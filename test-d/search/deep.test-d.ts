import { append, appendInPlace, deep, digAll, prepend, put, remove, removeInPlace } from 'digwell';
import { set, setInPlace, update, updateInPlace, type Remove, type ValueAt } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { json, mystery, some, tree, user } from '../fixtures.js';
import type { Json, Tree, User } from '../fixtures.js';

// A value that fits every place keeps the type.
expectType<Tree>(set(tree, [deep, 'value'], 1));
expectType<Tree>(set(tree, ['children', deep, 'left', 'value'], 1, { ifMissing: 'throw' }));
expectType<Tree>(setInPlace(tree, [deep, 'value'], 1));
expectType<Tree>(update(tree, [deep, 'value'], (value) => (expectType<number>(value), value)));
expectType<Tree>(updateInPlace(tree, [deep, 'left'], (left) => (expectType<Tree>(left), left)));
expectType<Tree>(append(tree, [deep, 'children'], tree));
expectType<Tree>(prepend(tree, [deep, 'children'], tree));
expectType<Tree>(appendInPlace(tree, [deep, 'children'], tree));
expectType<Tree>(removeInPlace(tree, [deep, 'left']));
expectType<Json>(set(json, [deep, 'token'], '***'));
expectType<Json>(update(json, [deep], (value) => value));
expectType<unknown>(set(mystery, [deep, 'token'], '***'));

declare const mixed: { id: number | string; rows: { id: string }[]; extra: unknown };
expectType<string>(some<ValueAt<typeof mixed, [typeof deep, 'id']>>());
// @ts-expect-error: a part that is unknown excuses no other
set(mixed, [deep, 'id'], 1);
// @ts-expect-error
set(tree, [deep, 'value'], 'one');
// @ts-expect-error
set(tree, [deep, 'valeu'], 1);
// @ts-expect-error
set(tree, [deep], 1);
// @ts-expect-error
append(tree, [deep, 'value'], 1);
// @ts-expect-error
append(tree, [deep, 'children'], 1);
// @ts-expect-error
remove(tree, [deep]);
// @ts-expect-error
removeInPlace(tree, [deep, 'value']);
// @ts-expect-error
setInPlace(some<{ at: Readonly<User> }>(), [deep, 'name'], '');
// @ts-expect-error
updateInPlace(tree, [deep, 'value'], String);

// Another type shows at every level of a recursive type.
interface Labelled {
  value: string;
  left?: Labelled;
  children: Labelled[];
}
expectAssignable<Labelled>(update(tree, [deep, 'value'], (value) => value.toFixed()));
expectAssignable<Labelled>(put(tree, [deep, 'value'], 'leaf'));
expectType<{ rows: { at: string; n: number }[] }>(
  update(
    some<{ rows: { at: Date; n: number }[] }>(),
    [deep, (value: unknown): value is Date => value instanceof Date],
    (at) => at.toJSON(),
  ),
);

// What is removed is gone from the type, though it was optional. Other parts keep their types.
interface Reply {
  __typename?: 'Query';
  viewer: { __typename: 'User'; user: User; pair: [number, number] } | null;
}
expectType<{ viewer: { user: User; pair: [number, number] } | null }>(
  remove(some<Reply>(), [deep, '__typename']),
);
expectType<Remove<Reply, [typeof deep, '__typename']>>(remove(some<Reply>(), [deep, '__typename']));
export const { children } = remove(tree, [deep, 'value']);
expectType<'children' | 'left'>(some<keyof (typeof children)[number]>());
expectType<Json>(remove(json, [deep, 'token']));
expectType<{ email: string; phone?: string }>(
  remove(user, [deep, (value: unknown): value is null => value === null]).contact,
);

// A tuple that holds itself is a list from its second level on.
type Filter = { field: string; token: string } | ['not', Filter];
type Cleaned = { field: string } | ('not' | Cleaned)[];
expectAssignable<Cleaned>(remove(some<Filter>(), [deep, 'token']));
// @ts-expect-error
expectAssignable<Filter>(remove(some<Filter>(), [deep, 'token']));

// The other methods of a class do not need the result of this one.
export class Account {
  pin = '';
  greet() {
    return 'Hello';
  }
  shown() {
    return remove(this, [deep, 'pin']);
  }
  masked() {
    return set(this, [deep, 'pin'], '***');
  }
}
expectType<Account>(new Account().masked());

// Two results compare by their members, though both are a `ThroughDeep`.
interface PagedReply extends Reply {
  page: number;
}
const shorn = remove(some<Reply>(), [deep, '__typename']);
const paged = remove(some<PagedReply>(), [deep, '__typename']);
expectAssignable<typeof shorn>(paged);
// @ts-expect-error
expectAssignable<typeof paged>(shorn);

// Of `unknown` and `any`, the one nearer the top is what a search finds.
/* eslint-disable @typescript-eslint/no-explicit-any -- the subject of this test */
expectType<unknown[]>(digAll(some<{ a: unknown; b: { c: any } }>(), deep));
expectType<unknown[]>(digAll(some<{ in: { in: { a: unknown; b: { c: { d: any } } } } }>(), deep));
expectType<any[]>(digAll(some<{ a: any; b: { c: unknown } }>(), deep));
/* eslint-enable @typescript-eslint/no-explicit-any */
