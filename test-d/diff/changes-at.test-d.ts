import { changesAt, deep, each, matchBy, sum, unchecked } from 'digwell';
import type { ChangeAt, ValidPath } from 'digwell';
import { expectType } from 'tsd';
import { some } from '../fixtures.js';
import { order, type Item, type Order } from './fixtures.js';

type Found<Path, Value> = { path: Path; before: Value; after: Value }[];

expectType<Found<['items', number, 'price'], number | undefined>>(
  changesAt(order, order, 'items[*].price', { items: matchBy('id') }),
);
expectType<Found<['customer', 'name'], string>>(changesAt(order, order, 'customer.name'));
expectType<Found<['ship', 'city'], string | undefined>>(changesAt(order, order, ['ship', 'city']));
expectType<Found<['items', number], Item | undefined>>(changesAt(order, order, 'items[-1]'));
expectType<Found<['stock', string], Item[] | undefined>>(changesAt(order, order, ['stock', each]));
expectType<Found<['items', number, 'id'], number | undefined>>(
  changesAt(order, order, ['items', (item) => item.price > 5, 'id']),
);
expectType<Found<[number], number | undefined>>(changesAt(some<[number]>(), [1], [each]));
expectType<(number | undefined)[]>(
  changesAt(order.items, [], [deep, 'price']).map(({ after }) => after),
);
expectType<unknown[]>(changesAt(order, order, some<string>()).map(({ after }) => after));
expectType<unknown[]>(changesAt(order, order, unchecked('legacy')).map(({ after }) => after));

// @ts-expect-error
changesAt(order, order, 'items[*].prise');
// @ts-expect-error
changesAt(order, order, ['customer', 'city']);
// @ts-expect-error
changesAt(order, order, 'total', { items: matchBy('di') });
// @ts-expect-error
changesAt(order, order, 'total', { total: sum });
changesAt(
  order,
  // @ts-expect-error
  order.items,
  'total',
);

export function watch<const Path extends string>(
  path: ValidPath<Order, Path>,
): ChangeAt<Order, Path>[] {
  return changesAt(order, order, path);
}
expectType<Found<['total'], number>>(watch('total'));

export function totals<Data extends { total: number }>(before: Data, after: Data): number[] {
  return changesAt(before, after, 'total').map((change) => change.after);
}
