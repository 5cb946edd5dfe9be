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

/** Replaces the code, as pasting does, and gives the results. */
export async function enter(page: Page, code: string) {
  const input = page.getByRole('textbox', { name: 'Code' });
  await input.focus();
  await page.keyboard.press('ControlOrMeta+A');
  await input.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, code);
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
