import { expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const editor = openEditor(`
import { field } from '../examples/form-field.js';
import { Store } from '../examples/store.js';
import { state, user } from '../test-d/fixtures.js';
const store = new Store(state);
const form = { values: user };
`);

test.each([
  [`store.select('user', '‸')`, ['contact', 'name', 'nick']],
  [`store.select('todos', (todo) => todo.id === 3, '‸')`, ['due', 'id', 'status', 'tags']],
  [`store.assign(['user', 'contact', '‸'], '')`, ['email', 'phone']],
  [`store.assign('mode', '‸')`, ['dark', 'light']],
  [`field(form, 'contact.‸')`, ['contact.email', 'contact.phone', 'contact[*]']],
])('completes %s', (code, names) => {
  expect(editor.completions(code)).toEqual(names);
});

test.each([
  [`store.select('user', 'nmae')`, `'nmae'`],
  [`store.assign(['user', 'nmae'], '')`, `'nmae'`],
  [`store.assign('user.name', 5)`, '5'],
  [`field(form, 'contact.emial')`, `'contact.emial'`],
  [`field(form, 'name').change(5)`, '5'],
])('refuses %s', (code, on) => {
  expect(editor.errors(code).map((error) => error.on)).toEqual([on]);
});

test.each([
  [`store.select('todos', 0)`, 'Todo | undefined'],
  [`field(form, 'contact.phone').value`, 'string | null'],
])('infers %s', (code, type) => {
  expect(editor.hover(`const result‸ = ${code};`)).toBe(`const result: ${type}`);
});
