import { digest, fingerprint, ValueMap } from 'digwell';
import { expectAssignable, expectType } from 'tsd';

declare const plain: Map<string, number>;
const tiles = new ValueMap<[number, number], string>();
expectType<string | undefined>(tiles.get([1, 2]));
expectType<[number, number][]>([...tiles.keys()]);
expectType<ValueMap<[number, number], string>>(tiles.set([1, 2], 'a'));
expectAssignable<Map<[number, number], string>>(tiles);
expectType<ValueMap<{ x: number }, string>>(new ValueMap([[{ x: 1 }, 'a']]));
expectType<ValueMap<[number, number], string>>(new ValueMap(tiles));

// @ts-expect-error -- wrong key
tiles.get([1]);
// @ts-expect-error -- an object is not a list of entries
new ValueMap({ a: 1 });
// @ts-expect-error -- a plain Map does not compare by content
expectAssignable<ValueMap<string, number>>(plain); // eslint-disable-line @typescript-eslint/no-unsafe-class-instance-assignment

expectType<string>(fingerprint(tiles));
expectType<string[]>([1, 2].map(digest));
// @ts-expect-error -- the value is required
fingerprint();
