import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { inEachBrowser, soon } from './browsers.js';
import { button, codeInput, enter, menu } from './page.js';

type Box = Awaited<ReturnType<typeof boxOf>>;

async function boxOf(page: Page, selector: string) {
  const box = await page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not shown.`);
  return box;
}

/** To within a pixel, as boxes end on fractions of one. */
const isInside = (inner: Box, outer: Box) =>
  Math.max(
    outer.x - inner.x,
    outer.y - inner.y,
    inner.x + inner.width - outer.x - outer.width,
    inner.y + inner.height - outer.y - outer.height,
  ) < 1;

inEachBrowser(({ sharedPage, browserName }) => {
  let page: Page;
  beforeAll(async () => {
    page = await sharedPage();
  });

  test('the page is all reached by Tab, and the editor does not trap it', async () => {
    await enter(page, '1;');
    await menu(page, 'Examples').focus();
    for (const next of [
      menu(page, 'Your code'),
      button(page, 'Load JSON'),
      button(page, 'Share'),
      codeInput(page),
      page.getByRole('button', { name: /^line 1/ }),
    ]) {
      await page.keyboard.press('Tab');
      expect(await next.evaluate((element) => element === document.activeElement)).toBe(true);
    }
  });

  // Firefox has no command by which a test could change the system's colours.
  test.skipIf(browserName === 'Firefox')(
    'the page follows the system into dark and back, editor and all',
    async () => {
      const areDark = () =>
        page
          .locator('body, #editor .monaco-editor-background')
          .evaluateAll((parts) => [
            ...new Set(
              parts.map((part) => /^rgb\(\d\d?,/.test(getComputedStyle(part).backgroundColor)),
            ),
          ]);
      await page.emulateMedia({ colorScheme: 'dark' });
      await soon(areDark).toEqual([true]);
      await page.emulateMedia({ colorScheme: 'light' });
      await soon(areDark).toEqual([false]);
    },
  );

  describe.each([
    ['a small window', { width: 900, height: 600 }],
    ['a phone held upright', { width: 340, height: 700 }],
    ['a phone held sideways', { width: 667, height: 320 }],
  ])('%s', (_, viewport) => {
    beforeAll(() => page.setViewportSize(viewport));

    test('has room for every part', async () => {
      await enter(page, '1;');
      await button(page, 'Load JSON').click();
      for (const part of ['#examples', '#drafts', '#share', '#editor', '#results', '#json-use']) {
        expect(isInside(await boxOf(page, part), { x: 0, y: 0, ...viewport }), part).toBe(true);
      }
      await page.keyboard.press('Escape');
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      for (const part of ['#editor', '#results']) {
        const { width, height } = await boxOf(page, part);
        expect(Math.min(width, height), part).toBeGreaterThan(250);
      }
    });

    test('keeps a signature off the results', async () => {
      // The call is in the corner of the editor that is nearest to them.
      await enter(page, `${'\n'.repeat(40)}${' '.repeat(20)}`);
      await page.keyboard.type('mergeWith({ a: 1 }, { a: 2 },');
      const signature = '.parameter-hints-widget.visible';
      await soon(async () =>
        isInside(await boxOf(page, signature), await boxOf(page, '#editor')),
      ).toBe(true);
      await page.keyboard.press('Escape');
    });
  });
});
