import { expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const editor = openEditor(`
import { applyPatch, changesAt, diff, matchBy, mergePatch, sum, toMergePatch } from 'digwell';
import { order } from '../test-d/diff/fixtures.js';
`);

test.each([
  [`changesAt(order, order, ['customer', '‸'])`, ['name', 'nick']],
  [`diff(order, order, { items: matchBy('‸') })`, ['id', 'price', 'tags']],
  [`mergePatch(order, { customer: { ‸ } })`, ['name', 'nick']],
])('%s completes', (code, names) => {
  expect(editor.completions(code)).toEqual(names);
});

test.each(['', 'customer.', 'customer.name', 'items[*].', 'items[*].pr'])(
  'changesAt completes "%s" as get does',
  (text) => {
    const offered = editor.completions(`changesAt(order, order, '${text}‸')`);
    expect(offered).not.toEqual([]);
    expect(offered).toEqual(
      editor.completions(`import { get } from 'digwell'; get(order, '${text}‸')`),
    );
  },
);

test('the keys of rules complete', () => {
  expect(editor.completions(`diff(order, order, { ‸ })`)).toEqual(
    expect.arrayContaining(['items', 'stock']),
  );
});

test.each([
  [`changesAt(order, order, 'items[*].prise')`, `'items[*].prise'`, 'items[*].price'],
  [`changesAt(order, order, ['customer', 'city'])`, `'city'`, 'nick'],
  [`diff(order, order, { itmes: matchBy('id') })`, 'itmes', 'items'],
  [`diff(order, order, { total: matchBy('id') })`, 'total', 'matchBy needs'],
  [
    `diff(order, order, { items: matchBy('id'), total: sum })`,
    'total',
    'a diff takes only matchBy',
  ],
  [`applyPatch(order, '[]')`, `'[]'`, 'string'],
])('%s is one error, on the wrong part', (code, on, words) => {
  expect(editor.errors(code)).toEqual([{ on, message: expect.stringContaining(words) as string }]);
});

test.each([
  [`diff(order, order)`, 'Patch<Order>'],
  [`toMergePatch(order, order)`, 'MergePatch<Order>'],
  [
    `changesAt(order, order, 'items[*].price')`,
    '{ path: ["items", number, "price"]; before: number | undefined; after: number | undefined; }[]',
  ],
])('the result of %s reads well', (code, type) => {
  expect(editor.hover(`const re‸sult = ${code}`).replace(/import\(.*?\)\./g, '')).toBe(
    `const result: ${type}`,
  );
});
