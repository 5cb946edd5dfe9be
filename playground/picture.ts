// Takes the README's picture from the built playground.
import { join } from 'node:path';
import { root } from '../scripts/root.js';
import { enter, press, results } from '../test/playground/page.js';
import { openSite } from '../test/playground/site.js';
import { launchChromium } from '../test/support/chromium.js';

const code = `const order = {
  buyer: { name: 'Ada', age: '36' },
  items: [
    { sku: 'tea', price: 5, added: '2026-01-05' },
    { sku: 'rye', price: 3, added: '2026-01-09' },
  ],
};

update(order.buyer, 'age', Number);

digAll(order, 'items', each, 'sku');

`;

const site = await openSite(launchChromium);
try {
  const page = await site.browser.newPage({
    viewport: { width: 940, height: 484 },
    deviceScaleFactor: 2,
    colorScheme: 'dark',
  });
  await page.goto(site.url);
  await results(page);
  await enter(page, `${code}dig(order, 'items', -1, 'price');`);
  // Back into the last key, where the editor offers its siblings.
  await press(page, 'ArrowLeft', "price');".length);
  await page.keyboard.press('Control+Space');
  await page.locator('.suggest-widget.visible').getByText('sku').waitFor();
  await page.keyboard.press('ArrowDown');
  await page.locator('.suggest-widget .focused .details-label').getByText('price').waitFor();
  await page.locator('main').screenshot({ path: join(root, 'docs/playground.png') });
} finally {
  await site.close();
}
