import { expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const editor = openEditor(`
  import { DefaultMap, toColumns, toRows } from 'digwell';
  interface User { id: number }
  declare const users: DefaultMap<string, DefaultMap<'owner', User>>;
`);

test.each([
  ['users.toObject()', '{ [x: string]: { owner?: User | undefined; }; }'],
  ['toRows({ user: [users.get("a").get("owner")] })', '{ user: User; }[]'],
  ['toColumns([{ id: 1 }])', '{ id: number[]; }'],
  ['toColumns([] as User[])', '{ id: number[]; } | { id?: undefined; }'],
])('the hover of %s names no helper type', (code, type) => {
  expect(editor.hover(`const ‸result = ${code};`)).toBe(`const result: ${type}`);
});

test('a column that is no array is one error, on that column', () => {
  expect(editor.errors('toRows({ x: [1], y: 2 });').map(({ on }) => on)).toEqual(['y']);
});
