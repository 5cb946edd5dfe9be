import { expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

// Each trick shows only in the editor. The second check of each fails once it is no longer needed.
const editor = openEditor(`
import type { NotOffered } from '../types/checker/not-offered.js';
import type { Unnamed } from '../types/base/unnamed.js';
`);

test('Unnamed hides the alias that built a union', () => {
  const hover = (body: string) =>
    editor.hover(`type OrNull<Value> = ${body}; declare const ‸value: OrNull<string>;`);
  expect(hover('Unnamed<Value | null>')).toBe('const value: string | null');
  expect(hover('Value | null')).toBe('const value: OrNull<string>');
});

test('NotOffered hides the keys of one member of a union', () => {
  const offered = (member: string) =>
    editor.completions(`const value: { shown?: 1 } | (${member}) = { ‸ };`);
  expect(offered('{ hidden?: 1 } & NotOffered')).toEqual(['shown']);
  expect(offered('{ hidden?: 1 }')).toEqual(['hidden', 'shown']);
});
