import { dig, digAll, each, get, set, setInPlace, update } from 'digwell';
import type { List, Map as ImmutableMap, RecordOf, Set as ImmutableSet } from 'immutable';
import type { ObservableMap, ObservableSet } from 'mobx';
import { expectType } from 'tsd';
import type { proxyMap, proxySet } from 'valtio/vanilla/utils';

declare const persistent: {
  map: ImmutableMap<string, number>;
  list: List<number>;
  set: ImmutableSet<number>;
  record: RecordOf<{ n: number }>;
};

// A collection of Immutable.js is one value.
expectType<ImmutableMap<string, number>>(dig(persistent, 'map'));
expectType<typeof persistent>(update(persistent, ['map'], (map) => map.set('a', 1)));
// @ts-expect-error
dig(persistent, 'map', 'a');
// @ts-expect-error
get(persistent, 'list[0]');
// @ts-expect-error
digAll(persistent, 'set', each);
// @ts-expect-error
set(persistent, ['map', 'a'], 1);
// @ts-expect-error
setInPlace(persistent, ['list', 0], 1);

// Its records have properties.
expectType<number>(dig(persistent, 'record', 'n'));

declare const observed: {
  mobxMap: ObservableMap<string, number>;
  mobxSet: ObservableSet<number>;
  valtioMap: ReturnType<typeof proxyMap<string, number>>;
  valtioSet: ReturnType<typeof proxySet<number>>;
};

expectType<number | undefined>(dig(observed, 'mobxMap', 'a'));
expectType<number | undefined>(dig(observed, 'valtioMap', 'data'));
expectType<number[]>(digAll(observed, 'mobxSet', each));
expectType<number[]>(digAll(observed, 'valtioSet', each));
expectType<typeof observed>(setInPlace(observed, ['mobxMap', 'a'], 1));
expectType<typeof observed>(setInPlace(observed, ['valtioMap', 'a'], 1));
// @ts-expect-error
setInPlace(observed, ['valtioMap', 'a'], 'one');
