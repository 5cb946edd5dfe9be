import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findBlocks, pages, read } from '../docs/blocks.js';
import { codeOf, enter, results, suggestions } from './page.js';
import { openSite } from './site.js';

let site: Awaited<ReturnType<typeof openSite>>;
/** Most tests share one page, because each new one has to start the compiler. */
let page: Page;
const faults: string[] = [];

const soon = <Value>(look: () => Value) => expect.poll(look, { timeout: 30_000 });
const button = (name: string, on = page) => on.getByRole('button', { name, exact: true });

async function open(url: string, options?: BrowserContextOptions) {
  const opened = await site.browser.newPage({ viewport: { width: 1400, height: 800 }, ...options });
  opened.on('pageerror', (error) => faults.push(error.message));
  opened.on('response', (response) => {
    const isOwn = response.url().startsWith(site.url) || response.url().startsWith('blob:');
    if (!isOwn || response.status() >= 400) faults.push(`Asked for ${response.url()}`);
  });
  await opened.goto(url);
  await results(opened);
  return opened;
}

beforeAll(async () => {
  site = await openSite();
  page = await open(site.url, { permissions: ['clipboard-read', 'clipboard-write'] });
});
afterEach(() => {
  expect(faults.splice(0)).toEqual([]);
});
afterAll(() => site.close());

const order = "const order = { items: [{ sku: 'tea', price: 5 }] };\n";

describe('the editor', () => {
  test('opens on an example that has run', async () => {
    expect((await results(page)).filter(({ value }) => value)).not.toEqual([]);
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
});

describe('the results', () => {
  test('come from imports, computed variables and awaited values', async () => {
    const code = `import { DefaultMap as Groups } from 'digwell';
      const sum = 1;
      const groups = new Groups<string, number>(() => sum);
      await Promise.resolve(groups.get('a'));`;
    expect(await enter(page, code)).toEqual([
      { value: 'DefaultMap(0) {}', type: 'DefaultMap<string, number>' },
      { value: '1', type: 'number' },
    ]);
  });

  test('show a value as it was at its line', async () => {
    const shown = await enter(page, "const a = { n: 1 };\na;\nsetInPlace(a, 'n', 2);");
    expect(shown.map(({ value }) => value)).toEqual(['{ n: 1 }', '{ n: 2 }']);
  });

  test('go on after an expression that throws, and stop at a syntax error', async () => {
    expect(await enter(page, 'digOrThrow([1], 3);\n1 + 1;\ndig(;\n3;')).toEqual([
      { throws: expect.stringMatching(/^PathError: /) as string, type: 'number' },
      { value: '2', type: 'number' },
      { error: expect.stringContaining('expected') as string },
    ]);
  });

  test('explain an expected error, and leave that call out', async () => {
    const code = "const a = { n: 1 };\n// @ts-expect-error\nsetInPlace(a, 'n', 'x');\na.n;";
    expect(await enter(page, code)).toEqual([
      { refused: expect.stringContaining('not assignable') as string },
      { value: '1', type: 'number' },
    ]);
  });

  test('are text, never markup', async () => {
    const markup = '<i>a</i>';
    const code = `'${markup}' as const;\nconsole.log('${markup}');\nthrow Error('${markup}');`;
    expect(await enter(page, code)).toEqual([
      { value: `'${markup}'`, type: `'${markup}'` },
      { logs: markup, value: 'undefined', type: 'void' },
      { throws: `Error: ${markup}` },
    ]);
    expect(await page.locator('#results i').count()).toBe(0);
  });

  test('are cut where they are very long', async () => {
    const [result] = await enter(page, "console.log('a'.repeat(1e6));");
    expect(result?.logs).toMatch(/^a{5000}\n… 995,000 more characters$/);
  });

  test('give an overview of large data', async () => {
    const [result] = await enter(page, 'Array(100).fill(Array(100).fill(Array(100).fill(0)));');
    expect(result?.value).toMatch(/^\[\s+\[Array\],/);
  });

  test('take in what a timer throws later', async () => {
    await enter(page, "void setTimeout(() => { throw Error('late'); });");
    await soon(async () => (await results(page))[0]?.throws).toBe('Error: late');
  });

  test('follow the cursor, and move it', async () => {
    await enter(page, Array.from({ length: 30 }, (_, index) => `${index + 1};`).join('\n'));
    const current = page.locator('#results .current');
    expect(await current.innerText()).toContain('line 30');
    expect((await current.boundingBox())?.y).toBeLessThan(800);
    await page.getByRole('button', { name: /^line 2 / }).press('Enter');
    await page.keyboard.type('4');
    await soon(async () => (await results(page))[1]?.value).toBe('42');
  });
});

describe('running', () => {
  test.each([
    ['loops', 'while (true);'],
    ['logs in a loop', "while (true) console.log('again');"],
    ['waits for ever', 'await new Promise(() => {});'],
  ])('code that %s is stopped, and nothing is lost', async (_, endless) => {
    const code = `1 + 1;\n${endless}`;
    const [before, stopped] = await enter(page, code);
    expect(before?.value).toBe('2');
    expect(stopped?.throws).toMatch(/^Stopped after 2 seconds/);
    expect(stopped?.logs?.length ?? 0).toBeLessThan(1000);
    expect(await codeOf(page)).toBe(code);
    expect(await enter(page, '2 + 2;')).toEqual([{ value: '4', type: 'number' }]);
  });

  test('code has no page, and no other package', async () => {
    const code = "'document' in globalThis;\nimport { ref } from 'vue';\nref(1);";
    expect(await enter(page, code)).toMatchObject([
      { value: 'false' },
      { throws: 'Error: Only digwell can be imported here, not vue.' },
      {},
    ]);
  });

  test('code reaches no other server', async () => {
    let requests = 0;
    const other = createServer((_, response) => response.end(String(++requests)));
    onTestFinished(() => void other.close());
    await once(other.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
    const [result] = await enter(page, `await fetch('${url}', { mode: 'no-cors' });`);
    expect(result?.throws).toMatch(/^TypeError/);
    expect(requests).toBe(0);
  });
});

describe('JSON', () => {
  const dialog = () => page.getByRole('dialog');
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  async function choose(name: string, content: string | Buffer) {
    await button('Load JSON').click();
    const file = { name, mimeType: 'application/json', buffer: Buffer.from(content) };
    await page.getByLabel('Choose a file').setInputFiles(file);
  }

  async function load(content: string | Buffer) {
    await choose('file.json', content);
    await dialog().waitFor({ state: 'hidden' });
    return results(page);
  }

  test('that is pasted becomes a typed `data`, with code to start from', async () => {
    await enter(page, "const data = 'mine';\ndata;");
    await button('Load JSON').click();
    const users = [
      { name: 'Ada', tags: [] },
      { name: null, tags: ['a', 1], 'e-mail': 'b' },
    ];
    await page.getByRole('textbox', { name: 'JSON' }).fill(JSON.stringify({ users }));
    await button('Use as data').click();
    await dialog().waitFor({ state: 'hidden' });
    expect(await results(page)).toMatchObject([
      { value: "'Ada'", type: 'string | null | undefined' },
      { value: "[ 'Ada', null ]", type: '(string | null)[]' },
      {
        type: '{ users: { name: string | null; tags: (string | number)[]; "e-mail"?: string | undefined; }[]; }',
      },
    ]);
    await page.keyboard.press('Escape');
    await enter(page, '\n');
    await page.keyboard.type("dig(data, 'users', 0, '");
    await soon(() => suggestions(page)).toEqual(['e-mail', 'name', 'tags']);
    await page.keyboard.press('Escape');
  });

  test('that is dropped on the editor leaves code that reads `data` as it is', async () => {
    await enter(page, "dig(data, 'dropped');");
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['{ "dropped": true }'], 'dropped.json'));
      return transfer;
    });
    await page.locator('#editor .view-lines').dispatchEvent('drop', { dataTransfer });
    await page.getByText('data: dropped.json').waitFor();
    expect(await results(page)).toEqual([{ value: 'true', type: 'boolean' }]);
    expect(await codeOf(page)).toBe("dig(data, 'dropped');");
  });

  test.each([
    ['UTF-8 with a mark', (text: string) => `\ufeff${text}`],
    ['UTF-16 LE with a mark', (text: string) => utf16(`\ufeff${text}`)],
    ['UTF-16 BE with a mark', (text: string) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE', utf16],
    ['UTF-16 BE', (text: string) => utf16(text).swap16()],
  ])('is read in %s', async (name, encode) => {
    await enter(page, 'data;');
    expect(await load(encode(`["é 🌱 ${name}"]`))).toEqual([
      { value: `[ 'é 🌱 ${name}' ]`, type: 'string[]' },
    ]);
  });

  test('keeps every key as data', async () => {
    const calls = ["dig(data, '__proto__', 'a')", 'data.constructor', `data['"; }']`, "'a' in {}"];
    await enter(page, calls.join(';\n'));
    expect(await load('{ "__proto__": { "a": 1 }, "constructor": 2, "\\"; }": 3 }')).toEqual([
      { value: '1', type: 'number' },
      { value: '2', type: 'number' },
      { value: '3', type: 'number' },
      { value: 'false', type: 'boolean' },
    ]);
  });

  test('may be long, wide or deep', async () => {
    const long = Array.from({ length: 200_000 }, (_, id) => ({ id, name: `row ${id}` }));
    const wide = Object.fromEntries(long.slice(0, 50_000).map(({ id, name }) => [name, id]));
    const deep = '['.repeat(5000) + ']'.repeat(5000);
    await enter(
      page,
      "dig(data, 'long', -1, 'id');\ndig(data, 'wide', 'row 7');\ndata.deep.length;",
    );
    const text = `{"long":${JSON.stringify(long)},"wide":${JSON.stringify(wide)},"deep":${deep}}`;
    expect(await load(text)).toEqual([
      { value: '199999', type: 'number | undefined' },
      { value: '7', type: 'number | undefined' },
      { value: '1', type: 'number' },
    ]);
  });

  test('that cannot be used gets a message, and the earlier data stays', async () => {
    await enter(page, 'data;');
    await load('[1]');
    for (const [content, message] of [
      ['{\n  "a": 1,\n}', /^bad.json is not valid JSON\. .*line 3/],
      [' \n', /^bad.json is empty\.$/],
      [Buffer.from('"é"', 'latin1'), /^bad.json is not text in UTF-8 or UTF-16\.$/],
      [`"${'a'.repeat(1e7)}"`, /^bad.json is 10.1 MB\. The playground takes up to 10 MB\.$/],
    ] as const) {
      await choose('bad.json', content);
      await soon(() => dialog().getByRole('alert').textContent()).toMatch(message);
      await page.keyboard.press('Escape');
    }
    expect(await enter(page, 'data[0];')).toEqual([{ value: '1', type: 'number' }]);
  });
});

describe('the address', () => {
  test('carries the code to another browser, where it waits for a click', async () => {
    const code = "dig({ 'é🌱': 21 }, 'é🌱') * 2;";
    await enter(page, code);
    const address = page.url();
    await button('Share').click();
    await page.getByText('Link copied.').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(address);

    const visitor = await open(address);
    onTestFinished(() => visitor.close());
    expect(await codeOf(visitor)).toBe(code);
    expect(await results(visitor)).toEqual([{ type: 'number' }]);
    // An edit is no consent.
    expect(await enter(visitor, `${code} // edited`)).toEqual([{ type: 'number' }]);
    await button('Run', visitor).click();
    expect(await results(visitor)).toEqual([{ value: '42', type: 'number' }]);
  });

  test('brings back code that an example replaced, and that waits too', async () => {
    await enter(page, '6 * 7;');
    const address = page.url();
    await page.getByLabel('Example').selectOption({ index: 2 });
    await soon(() => page.url()).not.toBe(address);
    await page.goBack();
    await button('Run').waitFor();
    expect(await results(page)).toEqual([{ type: 'number' }]);
    await page.getByRole('textbox', { name: 'Code' }).press('ControlOrMeta+Enter');
    expect(await results(page)).toEqual([{ value: '42', type: 'number' }]);
  });

  test('says so when it was cut short', async () => {
    await enter(page, "'a line of code';");
    await page.goto(page.url().slice(0, -4));
    await page.getByText('The code in this link is damaged.').waitFor();
  });
});

describe('the page', () => {
  test('is all reached by Tab, and the editor does not trap it', async () => {
    await enter(page, '1;');
    await page.getByLabel('Example').focus();
    for (const next of [
      button('Load JSON'),
      button('Share'),
      page.getByRole('textbox', { name: 'Code' }),
      page.getByRole('button', { name: /^line 1/ }),
    ]) {
      await page.keyboard.press('Tab');
      expect(await next.evaluate((element) => element === document.activeElement)).toBe(true);
    }
  });

  test('follows the system into dark and back, editor and all', async () => {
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
  });

  test('fits a phone', async () => {
    const viewport = { width: 340, height: 700 };
    const phone = await open(site.url, { viewport, isMobile: true, hasTouch: true });
    onTestFinished(() => phone.close());
    await button('Load JSON', phone).tap();
    for (const part of ['#examples', '#share', '#editor', '#results', 'dialog']) {
      const {
        x = NaN,
        y = 0,
        width = 0,
        height = 0,
      } = (await phone.locator(part).boundingBox()) ?? {};
      expect(Math.min(x, y), part).toBeGreaterThanOrEqual(0);
      expect(x + width, part).toBeLessThanOrEqual(viewport.width);
      expect(y + height, part).toBeLessThanOrEqual(viewport.height);
    }
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  });
});

test('every example in the menu is from the manual, compiles and runs', async () => {
  const blocks = pages().flatMap((file) => findBlocks(file, read(file)));
  const manual = blocks.map(({ code }) => code).join('');
  const claims = manual.replace(/\n\s*\/\/ /g, ' ');
  const menu = page.getByLabel('Example');
  const examples = await menu
    .locator('optgroup option')
    .evaluateAll((options: HTMLOptionElement[]) =>
      options.map(({ index, label, value }) => ({ index, label, code: value })),
    );
  // Only the few that need another package or environment are left out.
  expect(examples.length).toBeGreaterThan(blocks.length * 0.8);

  for (const { index, label, code } of examples) {
    expect
      .soft(
        code.split('\n').filter((line) => !manual.includes(line)),
        label,
      )
      .toEqual([]);
    await menu.selectOption({ index });
    const wrong = (await results(page)).filter(({ error, throws, refused, value, logs }) =>
      throws ? !claims.includes(`throws ${throws}`) || error : error || !(value ?? refused ?? logs),
    );
    expect.soft(wrong, label).toEqual([]);
  }
});
