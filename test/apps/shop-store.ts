// zustand: a shop's session and cart, and a store for any set of preferences.
import {
  append,
  dig,
  digAll,
  each,
  get,
  has,
  merge,
  override,
  prepend,
  remove,
  set,
  update,
  type Overrides,
} from 'digwell';
import { createStore } from 'zustand/vanilla';

export interface Customer {
  name: string;
  email: string;
  address?: { street: string; city: string };
}

export interface Line {
  sku: string;
  cents: number;
  quantity: number;
}

interface Ui {
  theme: 'light' | 'dark';
  pageSize: number;
  panels: { cart: boolean; filters: boolean };
}

interface Shop {
  customer: Customer | null;
  cart: { lines: Line[]; coupon?: string };
  stock: Map<string, { left: number; warehouse: string }>;
  wished: Set<string>;
  searches: string[];
  ui: Ui;

  signIn: (customer: Customer) => void;
  rename: (name: string) => void;
  moveTo: (city: string) => void;
  editCustomer: <Key extends keyof Customer>(key: Key, value: Customer[Key]) => void;
  add: (line: Line) => void;
  setQuantity: (sku: string, quantity: number) => void;
  drop: (sku: string) => void;
  applyCoupon: (coupon: string | undefined) => void;
  reserve: (sku: string) => void;
  wish: (sku: string) => void;
  search: (text: string) => void;
  setUi: <Key extends keyof Ui>(key: Key, value: Ui[Key]) => void;
  togglePanel: (panel: keyof Ui['panels']) => void;
  restoreUi: (saved: Partial<Ui>) => void;
}

const LINES = ['cart', 'lines'] as const;

export function createShop() {
  return createStore<Shop>()((setState, getState) => ({
    customer: null,
    cart: { lines: [] },
    stock: new Map([['tea', { left: 2, warehouse: 'Oslo' }]]),
    wished: new Set(),
    searches: [],
    ui: { theme: 'light', pageSize: 20, panels: { cart: false, filters: true } },

    signIn(customer) {
      setState((shop) => set(shop, 'customer', customer));
    },
    rename(name) {
      setState((shop) => set(shop, 'customer.name', name, { ifMissing: 'skip' }));
    },
    moveTo(city) {
      setState((shop) => set(shop, 'customer.address.city', city, { ifMissing: 'throw' }));
    },
    editCustomer(key, value) {
      setState((shop) => set(shop, ['customer', key], value, { ifMissing: 'skip' }));
    },
    add(line) {
      setState((shop) =>
        has(shop, ...LINES, ({ sku }) => sku === line.sku)
          ? update(
              shop,
              [...LINES, ({ sku }) => sku === line.sku, 'quantity'],
              (quantity) => quantity + line.quantity,
            )
          : append(shop, LINES, line),
      );
    },
    setQuantity(sku, quantity) {
      setState((shop) => set(shop, [...LINES, (line) => line.sku === sku, 'quantity'], quantity));
    },
    drop(sku) {
      setState((shop) => remove(shop, ['cart', 'lines', (line) => line.sku === sku]));
    },
    applyCoupon(coupon) {
      const shop = getState();
      setState(coupon ? set(shop, 'cart.coupon', coupon) : remove(shop, 'cart.coupon'));
    },
    reserve(sku) {
      setState((shop) =>
        update(shop, ['stock', sku, 'left'], (left) => left - 1, { ifMissing: 'skip' }),
      );
    },
    wish(sku) {
      setState((shop) => append(shop, 'wished', sku));
    },
    search(text) {
      setState((shop) => prepend(shop, 'searches', text));
    },
    setUi(key, value) {
      setState((shop) => set(shop, ['ui', key], value));
    },
    togglePanel(panel) {
      setState((shop) => update(shop, `ui.panels.${panel}`, (open) => !open));
    },
    restoreUi(saved) {
      setState((shop) => merge(shop, { ui: saved }));
    },
  }));
}

export const selectCity = (shop: Shop): string => get(shop, 'customer.address.city', 'unknown');
export const selectLeft = (shop: Shop, sku: string): number => dig(shop, 'stock', sku, 'left') ?? 0;
export const selectCount = (shop: Shop): number =>
  digAll(shop, ...LINES, each, 'quantity').reduce((total, quantity) => total + quantity, 0);

interface Preferences<Values> {
  values: Values;
  read: <Key extends keyof Values>(key: Key) => Values[Key];
  write: <Key extends keyof Values>(key: Key, value: Values[Key]) => void;
  patch: (changes: Overrides<Values>) => void;
}

export function createPreferences<Values extends object>(defaults: Values) {
  return createStore<Preferences<Values>>()((setState, getState) => ({
    values: defaults,
    read: (key) => dig(getState(), 'values', key),
    write(key, value) {
      setState((state) => set(state, ['values', key], value));
    },
    patch(changes) {
      setState(({ values }) => ({ values: override(values, changes) }));
    },
  }));
}
