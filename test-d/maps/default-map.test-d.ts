import { DefaultMap, fingerprint } from 'digwell';
import { expectAssignable, expectType } from 'tsd';

declare const plain: Map<string, number>;
const lists = new DefaultMap<string, number[]>(() => []);
expectType<number[]>(lists.get('a'));
expectType<number[] | undefined>(lists.peek('a'));
expectType<DefaultMap<string, number[]>>(lists.set('a', [1]));
expectType<[string, number[]][]>([...lists]);
expectAssignable<Map<string, number[]>>(lists);
expectAssignable<ReadonlyMap<string, readonly number[]>>(lists);
expectAssignable<DefaultMap<string, readonly number[]>>(lists);
expectAssignable<DefaultMap<unknown, unknown>>(lists);
expectType<number[]>(
  lists.update('a', (list, key) => {
    expectType<number[]>(list);
    expectType<string>(key);
    return [...list, 1];
  }),
);

// Inference: from the factory, the entries, keyBy, or where the map goes.
expectType<DefaultMap<string, number>>(new DefaultMap((word: string) => word.length));
expectType<DefaultMap<string, number>>(new DefaultMap(() => 0, { entries: [['a', 1]] }));
expectType<DefaultMap<Date, number>>(new DefaultMap(() => 0, { keyBy: (day: Date) => +day }));
expectType<DefaultMap<[number, number], number>>(
  new DefaultMap(([x, y]: [number, number]) => x * y, { keyBy: fingerprint }),
);
expectType<DefaultMap<unknown, number>>(new DefaultMap(() => 0));
const sets: DefaultMap<string, Set<number>> = new DefaultMap(() => new Set());
expectType<Set<number>>(sets.get('a'));

const fib = new DefaultMap<number, number>((n, self) => {
  expectType<DefaultMap<number, number>>(self);
  return n < 2 ? n : self.get(n - 1) + self.get(n - 2);
});
expectType<number>(fib.get(10));

type Tree = DefaultMap<string, Tree>;
const tree = (): Tree => new DefaultMap(tree);
expectType<Tree>(tree().get('a').get('b'));

class Tally<Key> extends DefaultMap<Key, number> {
  constructor() {
    super(() => 0);
  }
}
expectType<Tally<string>>(new Tally<string>().set('a', 1));

// @ts-expect-error -- the factory is required
new DefaultMap();
// @ts-expect-error -- a value is no factory
new DefaultMap(0);
// @ts-expect-error -- the factory makes the wrong type
new DefaultMap<string, number>(() => '');
// @ts-expect-error -- entries go in the options
new DefaultMap(() => 0, [['a', 1]]);
// @ts-expect-error -- keyBy takes another kind of key
new DefaultMap<string, number>(() => 0, { keyBy: (day: Date) => +day });
// @ts-expect-error -- wrong key
lists.get(1);
// @ts-expect-error -- wrong value
lists.update('a', (list) => list.push(1));
// @ts-expect-error -- a plain Map has no factory
expectAssignable<DefaultMap<string, number>>(plain); // eslint-disable-line @typescript-eslint/no-unsafe-class-instance-assignment
