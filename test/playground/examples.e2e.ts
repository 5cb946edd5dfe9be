import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { findBlocks, pages, read } from '../docs/blocks.js';
import { inEachBrowser, soon } from './browsers.js';
import { enter, menu, results } from './page.js';

const folder = 'playground/examples';
const chosen = readdirSync(join(root, folder))
  .sort()
  .map((name) => read(`${folder}/${name}`));
const meantToThrow = ' // meant to throw';

inEachBrowser(({ sharedPage }) => {
  let page: Page;
  beforeAll(async () => {
    page = await sharedPage();
  });

  const examples = () =>
    menu(page, 'Examples')
      .locator('optgroup option')
      .evaluateAll((options: HTMLOptionElement[]) =>
        options.map(({ index, label, value }) => ({ index, label, code: value })),
      );

  test('the page opens on the first example, whose typo can be mended', async () => {
    const count = async (label: string) =>
      (await results(page)).filter((result) => result[label]).length;
    const values = await count('value');
    expect(await count('refused')).toBe(1);

    const first = await menu(page, 'Examples').inputValue();
    expect(first).toBe(chosen[0]);
    // The wrong name at the end shows when the editor has underlined what it is going to.
    await enter(page, `${first.replace("'prise'", "'price'")}nothing;`);
    expect((await results(page)).flatMap(({ error }) => error ?? [])).toEqual([
      "Cannot find name 'nothing'.",
    ]);
    expect([await count('value'), await count('refused')]).toEqual([values + 1, 0]);
    await soon(() => page.locator('.squiggly-error').count()).toBe(1);
  });

  test('the chosen examples come first, then most of the manual', async () => {
    const codes = (await examples()).map(({ code }) => code);
    expect(codes.slice(0, chosen.length)).toEqual(chosen);

    const blocks = pages().flatMap((file) => findBlocks(file, read(file)));
    const manual = blocks.map(({ code }) => code).join('');
    const others = codes.slice(chosen.length);
    const lines = others.flatMap((code) => code.replaceAll(meantToThrow, '').split('\n'));
    expect(lines.filter((line) => !manual.includes(line))).toEqual([]);
    expect(others.length).toBeGreaterThan(blocks.length / 2);
  });

  // It compiles well over a hundred programs, so it is given longer before it counts as a hang.
  const slow = { timeout: 1_200_000 };
  test('every example shows something, and says so if it is meant to throw', slow, async () => {
    for (const { index, label, code } of await examples()) {
      await menu(page, 'Examples').selectOption({ index });
      const shown = await results(page);
      const wrong = shown.filter((result) =>
        result.throws
          ? !result.note || result.error
          : result.error || !(result.value ?? result.refused ?? result.logs),
      );
      expect.soft(shown, label).not.toEqual([]);
      expect.soft(wrong, label).toEqual([]);
      expect
        .soft(
          shown.filter(({ note }) => note),
          label,
        )
        .toHaveLength(code.split(meantToThrow).length - 1);
    }
  });
});
