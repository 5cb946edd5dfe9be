import { describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';
import { manyPlaces } from '../support/many-places.js';
import { schemaImports } from '../support/sample-paths.js';
import { sampleSize } from '../support/sample-size.js';

const editor = openEditor(
  `${schemaImports}
import * as digwell from 'digwell';
import { byIndex, deep, each, flatten, matchBy, mergeWith, omit, pick, remove, set } from 'digwell';
import { some, state, tree, user, type User } from '../test-d/fixtures.js';`,
  { noErrorTruncation: false },
);

const userKeys = ['contact', 'name', 'nick'];
const todoKeys = ['due', 'id', 'status', 'tags'];

test.each([
  [`pick(user, '‸')`, userKeys],
  [`pick(user, 'name', 'contact.‸')`, ['contact.email', 'contact.phone']],
  [`pick(state, 'mode', 'todos[*].‸')`, todoKeys.map((key) => `todos[*].${key}`)],
  [`pick(state, 'mode', ['todos', each, '‸'])`, todoKeys],
  [`omit(state, ['todos', (todo) => todo.id === 1, '‸'], 'mode')`, todoKeys],
  [`omit(state, 'mode', ['todos', (todo) => todo.‸])`, todoKeys],
  [`<T extends User>(one: T) => pick(one, 'name', '‸')`, userKeys],
  [`set(tree, [deep, '‸'], 1)`, ['children', 'left', 'value']],
  [`remove(some<{ at: User; extra: unknown }>(), [deep, '‸'])`, ['at', 'email', ...userKeys]],
  [`flatten(user)['‸']`, ['contact.email', 'contact.phone', 'name', 'nick']],
  [`mergeWith(state, state, { todos: matchBy((todo) => todo.‸) })`, todoKeys],
  [`mergeWith(state, state, { todos: byIndex({ ‸ }) })`, todoKeys],
])('%s completes', (code, names) => {
  expect(editor.completions(code)).toEqual(expect.arrayContaining(names));
});

test.each([
  [`pick(user, 'name', 'contact.emial', 'nick')`, `'contact.emial'`, '"contact.email"'],
  [`omit(state, 'mode', ['todos', each, 'stauts'])`, `'stauts'`, `Did you mean '"status"'?`],
  [`omit(state, ['todos', (todo) => todo.id === 1, 'idd'], 'mode')`, `'idd'`, '"id"'],
  [`<T extends User>(one: T) => pick(one, 'name', 'nmae')`, `'nmae'`, '"nick"'],
  [`<T extends User>(one: T) => set(one, [deep, 'emial'], '')`, `'emial'`, '"email"'],
  [`omit(user, ['name', 'nick'])`, `['name', 'nick']`, 'pass each key as an argument'],
  [`digwell.unflatten(new FormData(), { tag: digwell.concat })`, 'tag', 'it joins only lists'],
  [`pick(state, 'todos.length')`, `'todos.length'`, 'read it with get'],
  [
    `pick(user, ...some<['name'] | ['name', 'nikc']>())`,
    `...some<['name'] | ['name', 'nikc']>()`,
    '"nick"',
  ],
  [`set({ a: '', b: 1 }, [deep, (_, key) => key === 'a'], '')`, `''`, 'use put'],
  [`set(tree, [deep, 'value'], 'one')`, `'one'`, `'number'`],
  [`remove(tree, [deep])`, 'deep', 'needs a key or a selector after deep'],
  [`mergeWith(user, user, { name: byIndex() })`, 'name', 'byIndex needs arrays'],
])('%s is one error', (code, on, saying) => {
  const [error, ...others] = editor.errors(code);
  expect([error?.on, others]).toEqual([on, []]);
  expect(error?.message).toContain(saying);
});

describe.each(manyPlaces.slice(0, sampleSize(manyPlaces.length)))(
  'on $root',
  ({ root, pick, remove, removed }) => {
    const declared = (call: string) => `declare const data: ${root}; const ‸result = ${call};`;

    test('pick compiles, and its hover is a plain object type', () => {
      expect(editor.errors(declared(pick))).toEqual([]);
      const hover = editor.hover(declared(pick));
      expect(hover).toMatch(/^const result: \{ \w+\??: /);
      expect(hover.match(/\b(?!Array)\w+(?=<)/g) ?? []).toEqual([]);
    });

    test('remove through deep compiles, and its hover names the data and the path', () => {
      expect(editor.errors(declared(remove))).toEqual([]);
      expect(editor.hover(declared(remove))).toMatch(
        new RegExp(
          `^const result: digwell.ThroughDeep<[\\w.]+, "omit", .typeof digwell.deep, "${removed}"`,
        ),
      );
    });
  },
);
