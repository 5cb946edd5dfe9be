// An ES module that also gets digwell through CommonJS. It prints whether that made two copies.
import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import * as imported from 'digwell';
import required from './required.cjs';

/** Hands what one copy made to the functions of the other. */
function checkAcross(maker: typeof imported, user: typeof imported) {
  const rows = [{ id: 1, parts: [{ id: 2 }] }];
  deepStrictEqual(user.digAll(rows, maker.each, maker.oneOf('id')), [1]);
  deepStrictEqual(user.digAll(rows, maker.deep, 'id'), [1, 2]);
  deepStrictEqual(user.set(rows, [maker.each, 'id'], 0), [{ id: 0, parts: [{ id: 2 }] }]);

  const left = { n: { a: 1 }, all: [1], some: [1], rows: [{ id: 1, n: 1 }], kept: 1, gone: 1 };
  const right = { n: { a: 2 }, all: [1], some: [1, 2], rows: [{ id: 1, n: 2 }], kept: 2, gone: 2 };
  const merged = user.mergeWith(left, right, {
    n: { [imported.each]: maker.sum },
    all: maker.concat,
    some: maker.union,
    rows: maker.matchBy('id', { n: maker.sum }),
    kept: maker.keepLeft,
    gone: () => maker.drop,
  });
  const expected = { n: { a: 3 }, all: [1, 1], some: [1, 2], rows: [{ id: 1, n: 3 }], kept: 1 };
  deepStrictEqual(merged, expected);
  deepStrictEqual(user.mergeAll([left, left, left], { all: maker.concat }).all, [1, 1, 1]);
  deepStrictEqual(left.all, [1]);
  throws(() => user.mergeWith({ a: { b: 1 } }, { a: { b: 2 } }, maker.rejectConflicts), {
    name: 'MergeError',
    path: ['a', 'b'],
  });

  const lists = new maker.DefaultMap<string, number[]>(() => [0]);
  strictEqual(user.dig(lists, 'a'), undefined);
  const appended = user.append(lists, ['a'], 1);
  ok(appended instanceof maker.DefaultMap);
  deepStrictEqual(appended.get('a'), [0, 1]);
  deepStrictEqual(appended.get('b'), [0]);
  strictEqual(lists.size, 0);

  const tiles = new maker.ValueMap<[number, number], number>([[[1, 2], 1]]);
  const changed = user.set(tiles, [[1, 2]], 5);
  deepStrictEqual([changed.size, changed.get([1, 2]), tiles.get([1, 2])], [1, 5, 1]);
  strictEqual(user.mergeWith(tiles, changed, user.sum).get([1, 2]), 6);
  strictEqual(user.digest(tiles), maker.digest(tiles));

  const visits = new user.DefaultMap<{ x: number }, number>(() => 0, { keyBy: maker.fingerprint });
  const position = { x: 1 };
  visits.set(position, 1);
  position.x++;
  visits.set(position, 2);
  deepStrictEqual([...visits.keys()], [{ x: 1 }, { x: 2 }]);
}

// That these calls compile shows that both ways in have the same symbols and classes.
checkAcross(imported, required);
checkAcross(required, imported);
console.log(imported.dig === required.dig ? 'one copy' : 'two copies');
