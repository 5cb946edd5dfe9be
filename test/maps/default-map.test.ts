import { DefaultMap } from 'digwell';
import { describe, expect, test, vi } from 'vitest';

const counter = () => new DefaultMap<unknown, number>(() => 0);

describe('get', () => {
  test('runs the factory once for a key, with the key and the map', () => {
    const factory = vi.fn((key: string) => [key]);
    const map = new DefaultMap(factory);
    expect(map.get('a')).toBe(map.get('a'));
    expect(factory).toHaveBeenCalledExactlyOnceWith('a', map);
    expect([...map]).toEqual([['a', ['a']]]);
  });

  test.each([undefined, null, 0, '', false, NaN])('takes a stored %s as a hit', (value) => {
    const factory = vi.fn((): unknown => value);
    const map = new DefaultMap<string, unknown>(factory, { entries: [['given', value]] });
    expect([map.get('given'), map.get('made'), map.get('made')]).toEqual([value, value, value]);
    expect(factory).toHaveBeenCalledOnce();
  });

  test('stores nothing if the factory throws', () => {
    const map = new DefaultMap<string, number>(() => {
      throw new RangeError('no');
    });
    expect(() => map.get('a')).toThrow(RangeError);
    expect(map.size).toBe(0);
  });

  test('lets the factory recurse, computing each key once', () => {
    let calls = 0;
    const fib = new DefaultMap<number, bigint>((n, self) => {
      calls++;
      return n < 2 ? BigInt(n) : self.get(n - 1) + self.get(n - 2);
    });
    expect(fib.get(90)).toBe(2880067194370816120n);
    expect(calls).toBe(91);
  });

  test('grows an endless tree', () => {
    type Tree = DefaultMap<string, Tree>;
    const tree = (): Tree => new DefaultMap(tree);
    const root = tree();
    root.get('a').get('b').get('c');
    expect(root.toObject()).toStrictEqual({ a: { b: { c: {} } } });
  });

  test('compares keys as a Map does', () => {
    const map = counter();
    for (const key of [NaN, NaN, 0, -0, '0', [], [], undefined]) map.get(key);
    expect([...map.keys()]).toEqual([NaN, 0, '0', [], [], undefined]);
  });
});

test('has, peek and delete create nothing', () => {
  const map = new DefaultMap(() => 0, { entries: [['a', 1]] });
  expect([map.has('b'), map.peek('b'), map.delete('b')]).toEqual([false, undefined, false]);
  expect([map.has('a'), map.peek('a'), map.size]).toEqual([true, 1, 1]);
});

test('await and JSON.stringify create nothing', async () => {
  const map = counter();
  expect(JSON.stringify(await Promise.resolve(map))).toBe('{}');
  expect(map.size).toBe(0);
});

describe('update', () => {
  test('starts from the factory, keeps the order and gives the new value', () => {
    const map = counter();
    expect(['a', 'b', 'a'].map((word) => map.update(word, (n) => n + 1))).toEqual([1, 1, 2]);
    expect(JSON.stringify(map)).toBe('{"a":2,"b":1}');
  });

  test('passes a stored undefined, and the key', () => {
    const map = new DefaultMap<string, unknown>(() => 0, { entries: [['a', undefined]] });
    expect(map.update('a', (value, key) => [value, key])).toEqual([undefined, 'a']);
  });

  test('stores nothing if the callback throws', () => {
    const map = counter();
    expect(() =>
      map.update('a', () => {
        throw new RangeError('no');
      }),
    ).toThrow(RangeError);
    expect(map.size).toBe(0);
  });
});

describe('keyBy', () => {
  const lower = { keyBy: (key: string) => key.toLowerCase() };

  test('keeps the first spelling of a key', () => {
    const map = new DefaultMap(() => 0, { ...lower, entries: [['Tea', 1]] });
    map.update('TEA', (n) => n + 1);
    expect([...map]).toEqual([['Tea', 2]]);
    expect([map.delete('tea'), map.size]).toEqual([true, 0]);
  });

  test('is called once to update a key', () => {
    const keyBy = vi.fn(lower.keyBy);
    new DefaultMap(() => 0, { keyBy }).update('a', (n) => n + 1);
    expect(keyBy).toHaveBeenCalledExactlyOnceWith('a');
  });

  test('may give undefined, and take it', () => {
    const map = new DefaultMap<unknown, number>(() => 0, { keyBy: () => undefined });
    expect(map.has(1)).toBe(false);
    map.set(undefined, 1).set(2, 2);
    expect([...map]).toEqual([[undefined, 2]]);
  });

  test('keeps an object key itself', () => {
    const user = { id: 1 };
    const map = new DefaultMap<typeof user, number>(() => 0, { keyBy: ({ id }) => id });
    map.set(user, 1).set({ id: 1 }, 2);
    expect([...map.keys()][0]).toBe(user);
    expect([...map.values()]).toEqual([2]);
  });

  test('copies an array key, so that it can be reused', () => {
    const map = new DefaultMap<number[], number>(() => 0, { keyBy: (key) => key.join() });
    const position: [number] = [0];
    for (; position[0] < 3; position[0]++) map.get(position);
    expect([...map.keys()]).toEqual([[0], [1], [2]]);
  });

  test('does not copy an array that is its own identity', () => {
    const key = [1];
    const map = new DefaultMap<unknown, number>(() => 0, { keyBy: (key) => key }).set(key, 1);
    expect([...map.keys()][0]).toBe(key);
  });

  test('refuses a changed object key that would overwrite its own entry', () => {
    const day = new Date(0);
    const map = new DefaultMap<Date, string>(() => '', { keyBy: Number }).set(day, 'first');
    day.setTime(1);
    const message = 'A stored key was changed and used again at […]. Pass a copy.';
    for (const reuse of [() => map.set(day, 'second'), () => map.get(day)]) {
      expect(reuse).toThrow(expect.objectContaining({ code: 'key-collision', message }));
    }
    expect([map.has(day), map.size, map.peek(new Date(0))]).toEqual([false, 1, 'first']);
  });

  test('takes a key that it throws on as a miss, unless it would be stored', () => {
    const map = new DefaultMap(() => 0, lower);
    const key = 5 as never;
    expect([map.has(key), map.peek(key), map.delete(key)]).toEqual([false, undefined, false]);
    expect(() => map.get(key)).toThrow(TypeError);
  });

  test('leaves one entry when the factory stores the same key', () => {
    const map = new DefaultMap<string, number>((_, self) => self.set('A', 1).size + 1, lower);
    map.get('a');
    expect([...map]).toEqual([['A', 2]]);
  });

  test('still finds an entry that its own update deleted', () => {
    const map = new DefaultMap(() => 0, { ...lower, entries: [['A', 1]] });
    map.update('a', (n) => n + Number(map.delete('a')));
    expect([map.peek('a'), map.size]).toEqual([2, 1]);
  });
});

test.each<[unknown[], string]>([
  [[], 'The factory must be a function, but is undefined.'],
  [[[]], 'The factory must be a function, but is an array.'],
  [[Number, [['a', 1]]], 'The options must be { entries, keyBy }, but is an array.'],
  [[Number, new Map()], 'The options must be { entries, keyBy }, but is a Map.'],
  [[Number, { keyBy: 'id' }], 'keyBy must be a function, but is a string.'],
  [[Number, { entries: { a: 1 } }], 'entries must be iterable, but is an object.'],
  [[Number, { entries: ['ab'] }], 'An entry must be a [key, value] pair, but is a string.'],
])('refuses wrong arguments: %#', (args, message) => {
  expect(() => {
    Reflect.construct(DefaultMap, args);
  }).toThrow(new TypeError(message));
});

test('update refuses a value in place of a callback', () => {
  expect(() => counter().update('a', 1 as never)).toThrow(
    new TypeError('The callback must be a function, but is a number.'),
  );
});
