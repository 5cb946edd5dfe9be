import { DefaultMap, digest, fingerprint, ValueMap } from 'digwell';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const kinds: [string, () => Map<unknown, unknown>][] = [
  ['ValueMap', () => new ValueMap()],
  ['keyBy: fingerprint', () => new DefaultMap<unknown, unknown>(() => 0, { keyBy: fingerprint })],
  ['keyBy: digest', () => new DefaultMap<unknown, unknown>(() => 0, { keyBy: digest })],
];

describe.each(kinds)('%s', (_, create) => {
  test('finds a key by its content, and keeps the first of equal keys', () => {
    const map = create().set({ x: 1, y: 2 }, 'a').set({ y: 2, x: 1 }, 'b');
    expect(map.get({ x: 1, y: 2 })).toBe('b');
    expect(JSON.stringify([...map])).toBe('[[{"x":1,"y":2},"b"]]');
  });

  test('tells a key from its own fingerprint', () => {
    const keys = [[1], '[1]', 1, '1', 1n, undefined, 'undefined', null, NaN];
    const map = create();
    keys.forEach((key, index) => map.set(key, index));
    expect([...map.keys()]).toEqual(keys);
    expect(keys.map((key) => map.get(key))).toEqual([...keys.keys()]);
  });

  test('loses neither keys nor values when one object is reused', () => {
    const map = create();
    const key = { at: [0] as [number] };
    for (; key.at[0] < 2; key.at[0]++) map.set(key, key.at[0]);
    expect([...map]).toEqual([
      [{ at: [0] }, 0],
      [{ at: [1] }, 1],
    ]);
    expect(map.has(key)).toBe(false);
  });

  test('keeps a true copy of every kind of key', () => {
    const build = () => ({
      date: new Date(5),
      pattern: /a/g,
      set: new Set([[1]]),
      map: new ValueMap([[[1], [2]]]),
      buffer: Buffer.from([1]),
      floats: Float64Array.of(1.5),
      raw: new ArrayBuffer(1),
      view: new DataView(new ArrayBuffer(2), 1),
      bare: Object.create(null) as object,
      odd: JSON.parse('{"__proto__":[1]}') as Record<string, number[]>,
    });
    const key = build();
    const map = create().set(key, 1);
    key.date.setTime(6);
    for (const list of [...key.set, ...[...key.map].flat(), ...Object.values(key.odd)]) list.pop();
    for (const bytes of [key.buffer, key.floats, new Uint8Array(key.raw)]) bytes.fill(9);
    key.view.setUint8(0, 9);

    const [stored] = [...map.keys()] as [typeof key];
    expect(fingerprint(stored)).toBe(fingerprint(build()));
    expect([stored.map.get([1]), Buffer.isBuffer(stored.buffer)]).toEqual([[2], true]);
    expect(Object.getPrototypeOf(stored.bare)).toBeNull();
  });

  test('leaves an entry under its old content if its stored key is changed', () => {
    const map = create().set([1], 'a');
    const [stored] = [...map.keys()] as [number[]];
    stored[0] = 2;
    map.set(stored, 'b');
    expect([map.get([1]), map.get([2]), map.size]).toEqual(['a', 'b', 2]);
    expect([map.delete([1]), [...map]]).toEqual([true, [[[2], 'b']]]);
  });

  test('takes a key 1,000 levels deep', () => {
    let key: unknown = 1;
    for (let level = 0; level < 1000; level++) key = level % 2 ? [key] : new Map([[key, 0]]);
    expect(create().set(key, 'a').get(key)).toBe('a');
  });

  test('misses on a key with no fingerprint, and refuses to store it', () => {
    const map = create();
    const key = { run: Number };
    expect([map.has(key), map.delete(key)]).toEqual([false, false]);
    expect(() => map.set(key, 1)).toThrow(expect.objectContaining({ path: ['run'] }));
    expect(map.size).toBe(0);
  });

  test('behaves as a Map keyed by text, whatever is done to it', () => {
    const step = fc.tuple(fc.nat(19), fc.nat(3), fc.option(fc.nat(), { nil: undefined }));
    const property = fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const map = create();
      const model = new Map<string, unknown>();
      const key = [0];
      for (const [action, x, value] of steps) {
        key[0] = x;
        if (action === 0) for (const one of [map, model]) one.clear();
        else if (action < 8) expect(map.delete(key)).toBe(model.delete(String(key)));
        else expect(map.set(key, value).size).toBe(model.set(String(key), value).size);
        expect(map.has([x])).toBe(model.has(String(x)));
        expect([...map].map(([stored, held]) => [String(stored), held])).toEqual([...model]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test('ValueMap takes entries, or none, and gives undefined on a miss', () => {
  const map = new ValueMap<unknown, string>(new Map([[[1], 'a']]).set([1], 'b'));
  expect([[...map], map.get([2]), map.get(Number)]).toEqual([[[[1], 'b']], undefined, undefined]);
  expect(new ValueMap(null).size).toBe(0);
});

test('a factory may change the key object while it recurses', () => {
  const steps = new DefaultMap<[number], number>(
    (key, self) => (key[0]-- > 0 ? self.get(key) + 1 : 0),
    { keyBy: fingerprint },
  );
  steps.get([2]);
  expect([...steps]).toEqual([0, 1, 2].map((n) => [[n], n]));
});
