import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { inEachBrowser, soon } from './browsers.js';
import { codeOf, enter, press, results, suggestions } from './page.js';

const order = "const order = { items: [{ sku: 'tea', price: 5 }] };\n";

inEachBrowser(({ sharedPage }) => {
  let page: Page;
  beforeAll(async () => {
    page = await sharedPage();
  });

  test('completes a path, and shows the value and type of the call', async () => {
    await enter(page, order);
    await page.keyboard.type("dig(order, 'items', 0, '");
    await soon(() => suggestions(page)).toEqual(['price', 'sku']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await soon(() => results(page)).toEqual([{ value: "'tea'", type: 'string | undefined' }]);
  });

  test('completes a string path, also by Tab', async () => {
    await enter(page, order);
    await page.keyboard.type("get(order, 'items[0].p");
    await soon(() => suggestions(page)).toEqual(['items[0].price']);
    await page.keyboard.press('Tab');
    await soon(() => results(page)).toEqual([{ value: '5', type: 'number | undefined' }]);
  });

  test('underlines a typo, and says what is wrong', async () => {
    const [result] = await enter(page, `${order}dig(order, 'items', 0, 'prise');`);
    expect(result?.error).toMatch(/"prise".*"price"/);
    const typo = await page.locator('#editor').getByText("'prise'").boundingBox();
    const line = page.locator('.squiggly-error');
    await soon(async () => (await line.boundingBox())?.x).toBeCloseTo(typo?.x ?? NaN, -1);
  });

  test('shows a type on hover', async () => {
    await enter(page, `${order}const\nprices\n= digAll(order, 'items', each, 'price');`);
    await page.locator('#editor').getByText('prices').hover();
    await soon(() => page.locator('.monaco-hover:visible').allInnerTexts()).toEqual([
      expect.stringMatching(/const\sprices:\snumber\[\]/),
    ]);
    await page.mouse.move(0, 0);
  });

  test.each([
    ["dig(order, 'items', 0, 'pri|se');", 'price', "dig(order, 'items', 0, 'price');"],
    ["get(order, 'items[0].pri|se');", 'items[0].price', "get(order, 'items[0].price');"],
    ["get(order, 'ite|n[0].price');", 'items', "get(order, 'items[0].price');"],
  ])('replaces the whole key at the cursor of %s', async (written, offered, completed) => {
    await enter(page, order + written.replace('|', ''));
    await press(page, 'ArrowLeft', written.length - written.indexOf('|') - 1);
    await page.keyboard.press('Control+Space');
    await soon(async () => (await suggestions(page))[0]).toBe(offered);
    await page.keyboard.press('Enter');
    await soon(() => codeOf(page)).toBe(order + completed);
  });
});
