import { PathError } from 'digwell';
import { describe, expect, it, vi } from 'vitest';
import {
  createPreferences,
  createShop,
  selectCity,
  selectCount,
  selectLeft,
} from './shop-store.js';

describe('a zustand store', () => {
  it('invents no customer, and tells no subscriber', () => {
    const shop = createShop();
    const listener = vi.fn();
    shop.subscribe(listener);

    shop.getState().rename('Ada');
    shop.getState().editCustomer('email', 'ada@example.com');
    expect(() => shop.getState().moveTo('Oslo')).toThrow(PathError);
    expect(listener).not.toHaveBeenCalled();
    expect(selectCity(shop.getState())).toBe('unknown');
  });

  it('edits a customer who has signed in', () => {
    const shop = createShop();
    const { signIn, rename, editCustomer, moveTo } = shop.getState();
    signIn({ name: 'A', email: 'a@example.com' });
    rename('Ada');
    editCustomer('address', { street: 'Storgata 1', city: 'Bergen' });
    moveTo('Oslo');

    expect(shop.getState().customer).toEqual({
      name: 'Ada',
      email: 'a@example.com',
      address: { street: 'Storgata 1', city: 'Oslo' },
    });
    expect(selectCity(shop.getState())).toBe('Oslo');
  });

  it('keeps a cart', () => {
    const shop = createShop();
    const { add, setQuantity, drop, applyCoupon } = shop.getState();
    add({ sku: 'tea', cents: 450, quantity: 1 });
    add({ sku: 'tea', cents: 450, quantity: 2 });
    add({ sku: 'rye', cents: 300, quantity: 1 });
    setQuantity('rye', 5);
    applyCoupon('SPRING');
    expect(selectCount(shop.getState())).toBe(8);
    expect(shop.getState().cart.coupon).toBe('SPRING');

    drop('rye');
    applyCoupon(undefined);
    expect(shop.getState().cart).toStrictEqual({
      lines: [{ sku: 'tea', cents: 450, quantity: 3 }],
    });
  });

  it('writes into a Map, a Set and a list without changing the state before', () => {
    const shop = createShop();
    const before = shop.getState();
    before.reserve('tea');
    before.reserve('rye');
    before.wish('jam');
    before.search('green');
    before.search('black');

    const after = shop.getState();
    expect([selectLeft(before, 'tea'), selectLeft(after, 'tea')]).toEqual([2, 1]);
    expect([...after.stock.keys()]).toEqual(['tea']);
    expect([before.wished, after.wished]).toEqual([new Set(), new Set(['jam'])]);
    expect(after.searches).toEqual(['black', 'green']);
  });

  it('changes the interface by key', () => {
    const shop = createShop();
    const { setUi, togglePanel, restoreUi } = shop.getState();
    setUi('theme', 'dark');
    togglePanel('cart');
    restoreUi({ pageSize: 50 });
    expect(shop.getState().ui).toEqual({
      theme: 'dark',
      pageSize: 50,
      panels: { cart: true, filters: true },
    });
  });
});

it('a generic zustand store reads, writes and patches its values', () => {
  const store = createPreferences({ zoom: 1, font: { family: 'serif', size: 12 } });
  const { read, write, patch } = store.getState();
  write('zoom', 2);
  patch({ font: { size: 14 } });
  expect(read('zoom')).toBe(2);
  expect(read('font')).toEqual({ family: 'serif', size: 14 });
});
