import { appendInPlace, dig, each, has, removeInPlace, set, setInPlace } from 'digwell';
import { produce } from 'immer';
import * as mobx from 'mobx';
import { describe, expect, test, vi } from 'vitest';
import { nextTick, reactive, ref, watchEffect } from 'vue';
import { observers } from '../support/observers.js';
import { untyped } from '../support/untyped.js';

describe.each(observers)('%s', (_, observable, effect) => {
  test('sees one change when many elements go', () => {
    const list = observable(Array.from({ length: 1000 }, (_, index) => index));
    const lengths: number[] = [];
    effect(() => lengths.push([...list].length));
    removeInPlace(list, [0]);
    removeInPlace(list, [(n) => n % 2 === 0]);
    expect(lengths).toEqual([1000, 999, 500]);
  });

  test('takes more elements than one call has arguments for', () => {
    const list = observable(Array.from({ length: 30_000 }, (_, index) => index));
    removeInPlace(list, [(n) => n % 2 === 0]);
    expect([list.length, list.every((n, index) => n === 2 * index + 1)]).toEqual([15_000, true]);
  });

  test('sees a new key that Object.prototype has too', () => {
    const words = observable<Record<string, number>>({});
    let keys: string[] = [];
    effect(() => (keys = Object.keys(words)));
    setInPlace(words, ['toString'], 1);
    expect(keys).toEqual(['toString']);
  });

  test('still observes what a failed write has put back', () => {
    const row = observable({ a: 1, b: 2 });
    const stubborn = new Proxy({ a: 1 }, { deleteProperty: () => false });
    expect(() => untyped.removeInPlace([row, stubborn], [each, 'a'])).toThrow(TypeError);
    let text = '';
    effect(() => (text = JSON.stringify(row)));
    row.a = 3;
    row.b = 4;
    expect(text).toBe('{"a":3,"b":4}');
  });
});

test('two Vue effects that append to one list each run once', async () => {
  const state = reactive({ log: [] as string[] });
  watchEffect(() => void appendInPlace(state, ['log'], 'a'));
  watchEffect(() => void appendInPlace(state, ['log'], 'b'));
  await nextTick();
  expect(state.log).toEqual(['a', 'b']);
});

test('a ref in Vue state is read and written through', () => {
  const count = ref(1);
  const state = reactive({ count });
  setInPlace(state, ['count'], dig(state, 'count') + 1);
  expect(count.value).toBe(2);
});

test('the copy of a MobX store is a plain instance, whose getters read the copy', () => {
  class Cart {
    price = 2;
    constructor() {
      mobx.makeAutoObservable(this);
    }
    get total() {
      return this.price * 10;
    }
  }
  const cart = new Cart();
  const copy = set(cart, ['price'], 3);
  expect([copy instanceof Cart, mobx.isObservable(copy)]).toEqual([true, false]);
  expect([copy.total, cart.total]).toEqual([30, 20]);
});

test('a copy made from a draft can be stored in the draft', () => {
  const base = { cart: { items: [{ n: 1 }, { n: 2 }] } };
  const next = produce(base, (draft) => {
    draft.cart = set(draft.cart, ['items', 0, 'n'], 5);
  });
  expect(next).toEqual({ cart: { items: [{ n: 5 }, { n: 2 }] } });
  expect(next.cart.items[1]).toBe(base.cart.items[1]);
});

test('a proxy that watches only get hears of a miss', () => {
  const get = vi.fn(Reflect.get);
  expect(has(new Proxy<Record<string, number>>({}, { get }), 'gone')).toBe(false);
  expect(get.mock.calls.map(([, key]) => key)).toContain('gone');
});

test('a proxy that throws at a key that it lacks just lacks it', () => {
  const settings = new Proxy<Record<string, number>>(
    { port: 80 },
    {
      get(target, key): unknown {
        if (typeof key === 'string' && !(key in target)) throw new ReferenceError(key);
        return Reflect.get(target, key);
      },
    },
  );
  expect([dig(settings, 'port'), dig(settings, 'host')]).toEqual([80, undefined]);
});
