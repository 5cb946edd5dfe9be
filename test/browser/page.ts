// Runs in the browser as a script of the page. Code that Playwright evaluates would be exempt from
// the page's policy, so the test only reads the <output>.
import {
  append,
  concat,
  deep,
  DefaultMap,
  dig,
  digAll,
  digEntries,
  digest,
  digOrThrow,
  each,
  fingerprint,
  get,
  has,
  matchBy,
  merge,
  mergeWith,
  nest,
  PathError,
  put,
  remove,
  set,
  setInPlace,
  sum,
  toRows,
  update,
  ValueMap,
} from 'digwell';

function thrownBy(call: () => unknown) {
  try {
    call();
    return 'nothing';
  } catch (error) {
    return error instanceof PathError ? error.code : (error as Error).name;
  }
}

const order = () => ({
  id: 7,
  items: [
    { sku: 'a', price: 2 },
    { sku: 'b', price: 3 },
  ],
});

function otherRealm() {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const realm = frame.contentWindow as unknown as typeof globalThis;
  return { realm, foreign: <Data>(data: Data) => realm.JSON.parse(JSON.stringify(data)) as Data };
}

const scenarios = {
  policy: () => ({
    eval: thrownBy(() => globalThis.eval('1')),
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- it has to be refused
    newFunction: thrownBy(() => new Function('return 1')),
  }),

  reads: () => ({
    last: dig(order(), 'items', -1, 'price'),
    found: dig(order(), 'items', (item) => item.price < 3, 'sku'),
    byString: get(order(), 'items[1].sku'),
    prices: digAll(order(), deep, 'price'),
    entries: digEntries(order(), 'items', each, 'sku'),
    absent: has(order(), 'items', 2),
    miss: thrownBy(() => digOrThrow(order(), 'items', 2)),
    getter: dig({ url: new URL('https://example.com/a') }, 'url', 'pathname'),
  }),

  writes() {
    const before = order();
    const after = set(before, ['items', 0, 'price'], 9);
    const polluting = put({}, ['__proto__', 'polluted'], true);
    const withUrl = { url: new URL('https://example.com/a') };
    return {
      prices: [before, after].map(({ items }) => items[0]?.price),
      shared: after.items[1] === before.items[1],
      doubled: update(before, 'items[*].price', (price) => price * 2).items,
      removed: remove(before, ['items', 0]).items,
      appended: [...append({ tags: new Set(['a']) }, ['tags'], 'b').tags],
      ownKeys: Object.keys(polluting),
      polluted: 'polluted' in {},
      copyOfUrl: thrownBy(() => set(withUrl, ['url', 'pathname'], '/b')),
      inPlace: setInPlace(withUrl, ['url', 'pathname'], '/b').url.href,
    };
  },

  merges: () => ({
    plain: merge({ a: { b: 1 }, list: [1] }, { a: { c: 2 }, list: [2] }),
    concatenated: mergeWith({ list: [1] }, { list: [2] }, concat),
    matched: mergeWith(order(), order(), { items: matchBy('sku', { price: sum }) }).items,
    elementKept: merge({ node: document.head }, { node: document.body }).node === document.body,
    nested: nest([[['a', 'b'], 1]]),
    rows: toRows({ x: [1, 2], y: [3, 4] }),
  }),

  maps() {
    const groups = new DefaultMap<string, number[]>(() => []);
    groups.get('a').push(1);
    return {
      json: JSON.stringify(groups),
      copyKeepsFactory: set(groups, ['b'], [2]).get('c'),
      byContent: new ValueMap([[[120, 240], 'here']]).get([120, 240]),
    };
  },

  async digest() {
    const value = { b: [1, 'é'], a: null };
    const bytes = new TextEncoder().encode(fingerprint(value));
    const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
    const native = Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join('');
    return { fingerprint: fingerprint(value), digest: digest(value), native };
  },

  realms() {
    const { realm, foreign } = otherRealm();
    const data = foreign(order());
    const map = new realm.Map([['a', 1]]);
    const date = new realm.Date(0);
    const written = set(data, ['items', 0, 'price'], 9);
    const mixed = (from: typeof globalThis) => [
      new from.Map([[1, 2]]),
      new from.Set([1]),
      new from.Date(0),
      new from.RegExp('a'),
      new from.Uint8Array([1]),
    ];
    return {
      isForeign: !(data instanceof Object) && !(map instanceof Map),
      read: digAll(data, 'items', each, 'sku'),
      inherited: has(data as unknown, 'toString'),
      written: [written.items[0]?.price, data.items[0]?.price],
      keepsPrototype: written instanceof realm.Object,
      merged: merge(foreign({ a: { b: 1 } }), { a: { c: 2 } }),
      mapRead: dig(map, 'a'),
      mapWritten: [...set(map, ['b'], 2)],
      mapsMerged: [...merge({ map }, { map: new Map([['c', 3]]) }).map],
      setRead: digAll(new realm.Set([1, 2]), each),
      dateIsLeaf: merge({ date: { a: 1 } }, { date }).date === date,
      sameContent: fingerprint([data, mixed(realm)]) === fingerprint([order(), mixed(globalThis)]),
    };
  },
};

export type Results = Record<keyof typeof scenarios, unknown>;

const results: Record<string, unknown> = {};
for (const [name, scenario] of Object.entries(scenarios)) {
  results[name] = await Promise.resolve().then<unknown>(scenario).catch(String);
}
const output = Object.assign(document.createElement('output'), {
  textContent: JSON.stringify(results),
});
document.body.append(output);
