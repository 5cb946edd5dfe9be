import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { inEachBrowser, soon } from './browsers.js';
import { button, codeInput, codeOf, enter, loadJson, menu, reload, results } from './page.js';

const values = async (page: Page) => (await results(page)).map(({ value }) => value);

const drafts = (page: Page) =>
  menu(page, 'Your code')
    .locator('option:enabled')
    .evaluateAll((options: HTMLOptionElement[]) => options.map(({ value }) => value));

async function chooseExample(page: Page) {
  await menu(page, 'Examples').selectOption({ index: 2 });
  return results(page);
}

inEachBrowser(({ newVisitor, newTab }) => {
  describe('the code', () => {
    test.each([
      ['an example', (page: Page) => chooseExample(page)],
      ['JSON', (page: Page) => loadJson(page, '[1]')],
    ])('that %s replaced comes back by undo, by Back and from the menu', async (_, replace) => {
      const page = await newVisitor();
      await enter(page, '6 * 7;');
      for (const bringBack of [
        () => page.goBack(),
        () => codeInput(page).press('ControlOrMeta+Z'),
        () => menu(page, 'Your code').selectOption('6 * 7;'),
      ]) {
        const address = page.url();
        await replace(page);
        await page.getByText('What you wrote is under “Your code”.').waitFor();
        await soon(() => page.url()).not.toBe(address);
        expect(await values(page)).not.toEqual(['42']);
        await bringBack();
        await soon(() => values(page)).toEqual(['42']);
      }
    });

    test('is one draft for each thing that was edited, in every tab', async () => {
      const page = await newVisitor();
      await enter(page, '6 * 7;');
      await page.keyboard.type('1;');
      await enter(page, '2;');
      await chooseExample(page);
      await codeInput(page).press('ControlOrMeta+Z');
      await page.keyboard.press('ControlOrMeta+Shift+Z');
      expect(await drafts(page)).toEqual(['2;', '6 * 7;1;']);

      // A new tab takes up the latest draft. Both edit it, and neither edit is lost.
      await menu(page, 'Your code').selectOption('2;');
      await results(page);
      const tab = await newTab(page);
      expect(await values(tab)).toEqual(['2']);
      await codeInput(tab).press('3');
      await page.bringToFront();
      await soon(() => drafts(page)).toEqual(['32;', '6 * 7;1;']);
      await codeInput(page).press('4');
      await soon(() => drafts(page)).toEqual(['42;', '32;', '6 * 7;1;']);
    });

    test("that is one's own runs after a reload, down to the last keystroke", async () => {
      const page = await newVisitor();
      await enter(page, '6 * 7');
      expect(await reload(page)).toEqual([{ value: '42', type: 'number' }]);
      await codeInput(page).press('End');
      await page.keyboard.type('0');
      expect(await reload(page)).toEqual([{ value: '420', type: 'number' }]);
    });

    test('that took the tab down waits after a reload', async () => {
      const page = await newVisitor();
      // A tab that dies clears up nothing.
      await page.evaluate(() => (Storage.prototype.removeItem = () => undefined));
      await enter(page, '6 * 7;');
      expect(await reload(page)).toEqual([{ type: 'number' }]);
      await page.getByText('The page went down').waitFor();
      await button(page, 'Run').click();
      expect(await values(page)).toEqual(['42']);
    });
  });

  describe('a link', () => {
    test('carries the code to another browser, where it waits for a click', async () => {
      const author = await newVisitor();
      const code = "dig({ 'é🌱': 21 }, 'é🌱') * 2;";
      await enter(author, code);
      await button(author, 'Share').click();
      await author.getByText('Link copied.').waitFor();
      await button(author, 'Load JSON').click();
      const field = author.getByRole('textbox', { name: 'JSON' });
      await field.press('ControlOrMeta+V');
      await soon(() => field.inputValue()).toBe(author.url());

      const visitor = await newVisitor({ url: author.url() });
      const waiting = [{ type: 'number' }];
      expect(await codeOf(visitor)).toBe(code);
      expect(await results(visitor)).toEqual(waiting);
      // Neither an edit, nor a reload, nor any way back to the code is consent.
      const edited = `${code} // edited`;
      expect(await enter(visitor, edited)).toEqual(waiting);
      expect(await reload(visitor)).toEqual(waiting);
      await chooseExample(visitor);
      await codeInput(visitor).press('ControlOrMeta+Z');
      expect(await results(visitor)).toEqual(waiting);
      await chooseExample(visitor);
      await menu(visitor, 'Your code').selectOption(edited);
      expect(await results(visitor)).toEqual(waiting);

      await codeInput(visitor).press('ControlOrMeta+Enter');
      expect(await values(visitor)).toEqual(['42']);
      await reload(visitor);
      expect(await values(visitor)).toEqual(['42']);
    });

    test('says so when it was cut short', async () => {
      const page = await newVisitor();
      await enter(page, "'a line of code';");
      await page.goto(page.url().slice(0, -4));
      await soon(() => page.locator('#notice').textContent()).toMatch(
        /^The code in this link is damaged/,
      );
    });
  });

  test('JSON is there after a reload, until it is forgotten', async () => {
    const page = await newVisitor();
    await enter(page, 'data.text.length;');
    // More than `localStorage` holds.
    await loadJson(page, JSON.stringify({ text: 'a'.repeat(6e6) }));
    expect(await reload(page)).toEqual([{ value: '6000000', type: 'number' }]);
    expect(await page.locator('#data').innerText()).toMatch(/file\.json\s+kept in this browser/);
    await button(page, 'Forget').click();
    const gone = [{ error: "Cannot find name 'data'." }];
    expect(await results(page)).toMatchObject(gone);
    expect(await reload(page)).toMatchObject(gone);
  });

  test('a browser that stores nothing is said to, and the page works', async () => {
    const page = await newVisitor({
      prepare: () => {
        for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
          Object.defineProperty(window, name, {
            get() {
              throw new DOMException('Storage is blocked.', 'SecurityError');
            },
          });
        }
      },
    });
    await enter(page, 'data;');
    expect(await page.locator('#notice').textContent()).toMatch(/would not keep your code/);
    expect(await loadJson(page, '1')).toEqual([{ value: '1', type: 'number' }]);
    expect(await page.locator('#data').innerText()).toContain('gone on reload');
    await reload(page);
    expect(await codeOf(page)).toBe('data;');
  });
});
