import { expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const editor = openEditor(`
import { deep, dig, insert, move, omit, remove, set, unchecked, where } from 'digwell';
type Block = { type: 'section'; id: string; title: string; blocks: Block[] } | { type: 'text'; id: string };
declare const doc: { blocks: Block[]; tags: string[] };
declare const id: string;
declare const names: string[];`);

test.each([
  `set(doc, ['blocks', where({ ‸ }), 'id'], id)`,
  `dig(doc, deep, where({ ‸ }))`,
  `dig(doc.blocks, where({ ‸ }))`,
  `remove(doc.blocks, [where({ ‸ })])`,
  `omit(doc, ['blocks', where({ ‸ })])`,
  `move(doc, ['blocks', 0], ['blocks', where({ ‸ })])`,
  `doc.blocks.filter(where({ ‸ }))`,
  `<Own extends Block>(own: Own[]) => dig(own, where({ ‸ }))`,
])('the keys of a pattern complete in %s', (code) => {
  expect(editor.completions(code)).toEqual(['blocks', 'id', 'title', 'type']);
});

test('so do its values, the keys after it, and where an element may go', () => {
  expect(editor.completions(`dig(doc, 'blocks', where({ type: '‸' }))`)).toEqual([
    'section',
    'text',
  ]);
  expect(editor.completions(`dig(doc, 'blocks', where({ type: 'text' }), '‸')`)).toEqual([
    'id',
    'type',
  ]);
  expect(editor.completions(`move(doc, 'blocks[0]', '‸')`)).toEqual(['[*]', 'blocks', 'tags']);
});

test.each([
  [
    `set(doc, ['blocks', where({ id, titel: '' }), 'id'], id)`,
    'titel',
    `Did you mean to write 'title'?`,
  ],
  [`remove(doc, [deep, where({ idd: id })])`, 'idd', `'idd' does not exist`],
  [`dig(doc, 'blocks', where({ type: 'txt' }))`, 'type', `Did you mean '"text"'?`],
  [
    `set(doc, ['blocks', (b) => b.type === 'section' && b.id === id, 'title'], '')`,
    `'title'`,
    'pick them with where(',
  ],
  [`insert(doc, ['tags', 0], 1)`, '1', `not assignable to parameter of type 'string'`],
  [
    `move(doc, ['blocks', 0], ['tags', 0])`,
    `['tags', 0]`,
    'The element that moves does not fit this array',
  ],
  [`move(doc, 'tags[0]', 'tags')`, `'tags'`, 'This is not a position in an array'],
  [`set(doc, ['blcks', unchecked(id)], 1)`, `'blcks'`, `Did you mean '"blocks"'?`],
  [`omit(doc, unchecked(names))`, 'unchecked(names)', 'or spread it'],
])('%s has one error, on %s', (code, on, text) => {
  expect(editor.errors(code)).toEqual([{ on, message: expect.stringContaining(text) as string }]);
});
