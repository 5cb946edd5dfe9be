import { applyPatch, byIndex, deep, diff, each, equal, formatPath, invertPatch } from 'digwell';
import { matchBy, PatchError, set, sum, toJsonPatch } from 'digwell';
import type { Change, JsonPatch, Patch, PatchErrorCode } from 'digwell';
import type { Operation } from 'fast-json-patch';
import type { Patch as ImmerPatch } from 'immer';
import { expectAssignable, expectType } from 'tsd';
import { some } from '../fixtures.js';
import { order, type Item, type Order } from './fixtures.js';

expectType<boolean>(equal(order, 1));
// @ts-expect-error
equal(order);

// A diff knows its data.
const patch = diff(order, order);
expectType<Patch<Order>>(patch);
expectType<Patch<Order>>(diff(order, set(order, 'note', 'Hi')));
expectAssignable<Patch<Order>>(diff(order, { ...order, status: 'paid' }));
expectType<Patch<Order | undefined>>(diff(some<Order | undefined>(), order));
expectType<Patch<unknown>>(diff(some<unknown>(), order));
expectType<Patch<unknown>>(diff<unknown>(1, order));
expectAssignable<readonly Change[]>(patch);
diff(
  order,
  // @ts-expect-error
  order.items,
);

for (const change of patch) {
  expectType<string>(formatPath(change.path));
  if (change.op === 'replace') expectType<unknown>(change.oldValue);
  if (change.op === 'move') expectType<readonly unknown[]>(change.from);
  // @ts-expect-error
  if (change.op === 'add') expectAssignable<unknown>(change.oldValue);
}

// Rules are checked as a merge's are.
expectType<Patch<Order>>(diff(order, order, { items: matchBy('id') }));
expectType<Patch<Item[]>>(diff(order.items, order.items, matchBy('id')));
diff(order, order, { items: matchBy('id', { tags: byIndex() }), stock: { [each]: byIndex() } });
diff(order, order, { [deep]: matchBy('id') });
diff(order, order, undefined);
diff(some<unknown>(), some<unknown>(), { items: matchBy('id') });
diff(order, order, {
  items: matchBy((item) => {
    expectType<Item>(item);
    return item.id;
  }),
});
const rules = { items: matchBy('id') };
diff(order, order, rules);
// @ts-expect-error
diff(order, order, { items: matchBy('di') });
// @ts-expect-error
diff(order, order, { itmes: matchBy('id') });
// @ts-expect-error
diff(order, order, { total: matchBy('id') });
// @ts-expect-error
diff(order, order, { total: sum });
// @ts-expect-error
diff(order, order, { items: matchBy('id', { price: sum }) });
// @ts-expect-error
diff(order, order, (left: unknown) => left);
// @ts-expect-error
diff(order, order, 'id');

// Only a patch for the data keeps its type.
expectType<Order>(applyPatch(order, patch));
expectType<Order>(applyPatch(set(order, 'note', 'Hi'), invertPatch(patch)));
expectType<Order>([patch].reduce((data, next) => applyPatch(data, next), order));
expectType<unknown>(applyPatch(order.items, patch));
expectType<unknown>(applyPatch(some<unknown>(), patch));
expectType<unknown>(applyPatch(order, patch.slice(1)));
expectType<unknown>(applyPatch(order, toJsonPatch(patch)));
expectType<unknown>(applyPatch(order, some<Operation[]>()));
expectType<unknown>(applyPatch(order, some<ImmerPatch[]>()));
expectType<unknown>(applyPatch(order, some<unknown>()));
expectType<unknown>(applyPatch(order, JSON.parse('[]')));
expectType<unknown>(applyPatch(order, [{ op: 'add', path: '/note', value: 1 }]));
// @ts-expect-error
expectAssignable<Order>(applyPatch(order, []));
// @ts-expect-error
expectAssignable<Order>(applyPatch(order, JSON.parse('[]')));
// @ts-expect-error
applyPatch(order, { op: 'remove', path: '/note' });
// @ts-expect-error
applyPatch(order, [{ op: 'remove' }]);
// @ts-expect-error
applyPatch(order, '[]');

expectType<Patch<Order>>(invertPatch(patch));
expectType<Change[]>(invertPatch(patch.slice(1)));
// @ts-expect-error
invertPatch(toJsonPatch(patch));

expectType<JsonPatch>(toJsonPatch(patch));
expectAssignable<Operation[]>(toJsonPatch(patch));
// @ts-expect-error
toJsonPatch(toJsonPatch(patch));

expectType<PatchErrorCode>(some<PatchError>().code);
expectType<number>(some<PatchError>().index);

export function undone<State>(before: State, after: State): State {
  const changes: Patch<State> = diff(before, after);
  return applyPatch(after, invertPatch(changes));
}

export function rowChanges<Row extends { id: number }>(before: Row[], after: Row[]): Patch<Row[]> {
  return diff(before, after, matchBy('id'));
}
