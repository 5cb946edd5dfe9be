import { expect, test, vi } from 'vitest';
import { field, type Form } from '../../examples/form-field.js';
import { Store } from '../../examples/store.js';

test('the store reads, writes, and tells its listeners of real changes only', () => {
  const store = new Store({ todos: [{ id: 1, done: false }] });
  const listener = vi.fn();
  const stop = store.subscribe(listener);

  store.assign(['todos', (todo) => todo.id === 1, 'done'], true);
  store.assign('todos[0].done', true);
  expect(store.select('todos', -1, 'done')).toBe(true);
  stop();
  store.assign('todos[0].done', false);
  expect(listener.mock.calls).toEqual([[{ todos: [{ id: 1, done: true }] }]]);
});

test('a field follows and changes its form', () => {
  const form = { values: { address: { city: 'Oslo' } } };
  const city = field(form, 'address.city');
  city.change('Bergen');
  expect(city.value).toBe('Bergen');
  expect(form.values).toEqual({ address: { city: 'Bergen' } });
});

test('neither invents a parent that its type would be untrue of', () => {
  interface Account {
    owner?: { name: string; age: number };
    seats?: Map<string, number>;
  }
  const store = new Store<Account>({});
  expect(() => store.assign('owner.name', 'Ada')).toThrow('No key "owner" at the root.');
  expect(() => store.assign(['seats', 'ada'], 1)).toThrow('No key "seats" at the root.');
  expect(store.select()).toEqual({});

  const form: Form<Account> = { values: {} };
  expect(() => field(form, 'owner.name').change('Ada')).toThrow('No key "owner" at the root.');
  expect(form.values).toEqual({});
});
