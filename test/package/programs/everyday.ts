// What must hold wherever digwell runs. main.ts and everyday.spec.ts run these.
import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import process from 'node:process';
import {
  append,
  concat,
  deep,
  DefaultMap,
  dig,
  digAll,
  digest,
  digOrThrow,
  drop,
  each,
  fingerprint,
  formatPath,
  get,
  has,
  merge,
  MergeError,
  mergeWith,
  oneOf,
  PathError,
  rejectConflicts,
  remove,
  set,
  setInPlace,
  sum,
  update,
  ValueMap,
} from 'digwell';
import * as settings from './settings.js';

const makeOrder = () => ({
  customer: { name: 'Ada' },
  items: [
    { sku: 'tea', price: 5 },
    { sku: 'rye', price: 3 },
  ],
  notes: new Map([['door', 'blue']]),
});

export const checks: Record<string, () => void> = {
  reads() {
    const order = makeOrder();
    strictEqual(dig(order, 'items', -1, 'price'), 3);
    strictEqual(get(order, 'items[0].sku'), 'tea');
    strictEqual(dig(order, 'notes', 'door'), 'blue');
    strictEqual(has(order, 'items', 2), false);
    deepStrictEqual(digAll(order, 'items', each, oneOf('price', 'sku')), [5, 'tea', 3, 'rye']);
    deepStrictEqual(digAll(order, deep, 'sku'), ['tea', 'rye']);
    strictEqual(formatPath(['items', 0, 'unit price']), 'items[0]["unit price"]');
  },

  writes() {
    const order = makeOrder();
    const doubled = update(order, ['items', each, 'price'], (price) => price * 2);
    deepStrictEqual(digAll(doubled, 'items', each, 'price'), [10, 6]);
    strictEqual(doubled.customer, order.customer);
    deepStrictEqual(set(order, ['notes', 'door'], 'red').notes, new Map([['door', 'red']]));
    deepStrictEqual(remove(order, ['items', 0]).items, [{ sku: 'rye', price: 3 }]);
    strictEqual(append(order, ['items'], { sku: 'oat', price: 1 }).items.length, 3);
    deepStrictEqual(order, makeOrder());

    setInPlace(order, 'customer.name', 'Grace');
    strictEqual(order.customer.name, 'Grace');
  },

  merges() {
    deepStrictEqual(merge({ a: { b: 1, c: 2 } }, { a: { c: 3 } }), { a: { b: 1, c: 3 } });
    const merged = mergeWith(
      { stock: { tea: 1 }, tags: ['new'], draft: true },
      { stock: { tea: 2, rye: 3 }, tags: ['sale'], draft: false },
      { stock: { [each]: sum }, tags: concat, draft: () => drop },
    );
    deepStrictEqual(merged, { stock: { tea: 3, rye: 3 }, tags: ['new', 'sale'] });
  },

  'process.env merges at the root'() {
    ok(process.env.PATH);
    deepStrictEqual({ ...merge(process.env, { MODE: 'demo' }) }, { ...process.env, MODE: 'demo' });
    strictEqual(merge({ PATH: '' }, process.env).PATH, process.env.PATH);
    strictEqual(process.env.MODE === 'demo', false);
  },

  'process.env merges below the root'() {
    const { env } = merge({ env: process.env }, { env: { MODE: 'demo' } });
    deepStrictEqual({ ...env }, { ...process.env, MODE: 'demo' });
    const withDefaults = merge({ env: { DIGWELL_PORT: '80' } }, { env: process.env });
    deepStrictEqual({ ...withDefaults.env }, { DIGWELL_PORT: '80', ...process.env });
    strictEqual(process.env.MODE === 'demo', false);
  },

  'a module namespace is plain data'() {
    const merged = merge(settings, { retry: { times: 5 }, tls: true });
    const expected = { host: 'localhost', retry: { times: 5, delay: 100 }, tls: true };
    deepStrictEqual({ ...merged }, expected);
    strictEqual(digest(merged), digest(expected));
    strictEqual(set(settings, 'retry.times', 1).retry.times, 1);
    strictEqual(settings.retry.times, 3);
  },

  'fingerprints and digests are the released ones'() {
    strictEqual(
      fingerprint([new Date(1), Uint8Array.of(255), new Map([[1, /a/g]])]),
      '[Date(1),Uint8Array[255],Map{1:RegExp("a","g")}]',
    );
    strictEqual(
      digest({ b: new Set(['é']), a: 1n }),
      'cff9aa336f5999f0947dd74d142f8c7f831c88a924200756c68f977d291bbfac',
    );
    // Characters of one to four bytes, over several blocks of the hash.
    strictEqual(
      digest('aé€🪣'.repeat(50)),
      '36b24d9f1b00eb10505d673e18b52177c146bb347b4669bf1ee4fad4db6cb442',
    );
  },

  maps() {
    const counts = new DefaultMap<string, number>(() => 0);
    for (const word of ['dig', 'well', 'dig']) counts.update(word, (count) => count + 1);
    strictEqual(JSON.stringify(counts), '{"dig":2,"well":1}');
    strictEqual(dig(counts, 'spade'), undefined);
    strictEqual(set(counts, ['dig'], 9).get('spade'), 0);
    strictEqual(counts.size, 2);

    const tiles = new ValueMap<[number, number], string>([[[1, 2], 'well']]);
    strictEqual(tiles.get([1, 2]), 'well');
    ok(tiles instanceof Map);
  },

  errors() {
    throws(
      () => digOrThrow(makeOrder(), 'items', 5),
      (error) => error instanceof PathError && error.code === 'missing',
    );
    throws(() => mergeWith({ port: 80 }, { port: 81 }, rejectConflicts), MergeError);
  },
};
