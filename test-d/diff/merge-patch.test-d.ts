import { mergePatch, toMergePatch, type MergePatch } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { some } from '../fixtures.js';
import { order, type Item, type Order } from './fixtures.js';

const changed = toMergePatch(order, order);
expectType<MergePatch<Order>>(changed);
expectType<number | undefined>(changed.total);
expectType<string | null | undefined>(changed.note);
expectType<Date | undefined>(changed.closed);
expectType<string | undefined>(changed.ship?.city);
expectType<Item[] | undefined>(changed.items);
expectType<unknown>(toMergePatch(some<unknown>(), 1));
expectType<number[]>(toMergePatch([1], [2]));
expectAssignable<MergePatch<Record<string, number>>>({ a: null });
expectAssignable<MergePatch<{ is: 'a'; a: 1 } | { is: 'b'; b: 1 }>>({ is: 'b', a: null, b: 1 });
// @ts-expect-error
expectAssignable<MergePatch<Order>>({ total: null });
toMergePatch(
  order,
  // @ts-expect-error
  order.items,
);

// A patch that is sure to keep the type.
expectType<Order>(mergePatch(order, { status: 'paid', note: null, customer: { nick: 'A' } }));
expectType<Order>(mergePatch(order, { ship: { city: 'Bath', zip: 'BA1' }, closed: new Date() }));
expectType<Order>(mergePatch(order, { items: [{ id: 1, price: 1, tags: ['a'] }] }));
expectType<Order['customer']>(
  mergePatch(order.customer, toMergePatch(order.customer, order.customer)),
);
expectType<Record<string, number>>(mergePatch(some<Record<string, number>>(), { a: null, b: 1 }));

interface Tree {
  name: string;
  next?: Tree;
}
expectType<Tree>(mergePatch(some<Tree>(), some<Tree>()));
expectType<unknown>(mergePatch(some<Tree>(), some<MergePatch<Tree>>()));

// Any other may leave anything.
expectType<unknown>(mergePatch(order, some<unknown>()));
expectType<unknown>(mergePatch(order, JSON.parse('{}')));
expectType<unknown>(mergePatch(order, some<object>()));
expectType<unknown>(mergePatch(order, some<Record<string, string>>()));
expectType<unknown>(mergePatch(order, { total: '1' }));
expectType<unknown>(mergePatch(order, { total: null }));
expectType<unknown>(mergePatch(order, { closed: null }));
expectType<unknown>(mergePatch(order, { ship: { city: 'Bath' } }));
expectType<unknown>(mergePatch(order, null));
// @ts-expect-error
mergePatch(order);
