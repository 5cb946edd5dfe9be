// What a user does on the page, and what they then see.
import type { Page } from 'playwright-core';

/** The labelled facts of each result, such as `{ value: '1', type: 'number' }`, once all are in. */
export async function results(page: Page) {
  await page.locator('#results[aria-busy=false]').waitFor({ state: 'attached' });
  return page.locator('#results li').evaluateAll((cards) =>
    cards.map((card) => {
      const facts: Partial<Record<string, string>> = {};
      for (const { textContent: label, nextElementSibling } of card.querySelectorAll('dt')) {
        const earlier = facts[label] === undefined ? '' : `${facts[label]}\n`;
        facts[label] = earlier + (nextElementSibling?.textContent ?? '');
      }
      return facts;
    }),
  );
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const codeInput = (page: Page) => page.getByRole('textbox', { name: 'Code' });
export const menu = (page: Page, name: 'Examples' | 'Your code') =>
  page.getByRole('combobox', { name });

/** Replaces the code, as pasting does, and gives the results. */
export async function enter(page: Page, code: string) {
  const input = codeInput(page);
  await input.focus();
  await page.keyboard.press('ControlOrMeta+A');
  await input.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    // Firefox empties the `clipboardData` that is given to the constructor.
    const paste = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
    target.dispatchEvent(Object.defineProperty(paste, 'clipboardData', { value: clipboardData }));
  }, code);
  return results(page);
}

export async function press(page: Page, key: string, times: number) {
  for (let left = times; left > 0; left--) await page.keyboard.press(key);
}

export async function reload(page: Page) {
  await page.reload();
  return results(page);
}

export async function chooseFile(page: Page, name: string, content: string | Buffer) {
  await button(page, 'Load JSON').click();
  const file = { name, mimeType: 'application/json', buffer: Buffer.from(content) };
  await page.getByLabel('Choose a file').setInputFiles(file);
}

export async function loadJson(page: Page, content: string | Buffer) {
  await chooseFile(page, 'file.json', content);
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  return results(page);
}

/** The lines in view. Monaco draws spaces as non-breaking ones, and its lines in any order. */
export const codeOf = (page: Page) =>
  page.locator('#editor .view-line').evaluateAll((lines) =>
    lines
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map((line) => line.textContent.replaceAll('\u00a0', ' '))
      .join('\n'),
  );

export const suggestions = (page: Page) =>
  page.locator('.suggest-widget.visible .monaco-list-row .label-name').allTextContents();
