import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { inEachBrowser, soon } from './browsers.js';
import { button, chooseFile, codeOf, enter, loadJson, results, suggestions } from './page.js';

inEachBrowser(({ sharedPage }) => {
  let page: Page;
  beforeAll(async () => {
    page = await sharedPage();
  });

  const dialog = () => page.getByRole('dialog');
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  test('JSON that is pasted becomes a typed `data`, with code to start from', async () => {
    await enter(page, "const data = 'mine';\ndata;");
    await button(page, 'Load JSON').click();
    const users = [
      { name: 'Ada', tags: [] },
      { name: null, tags: ['a', 1], 'e-mail': 'b' },
    ];
    await page.getByRole('textbox', { name: 'JSON' }).fill(JSON.stringify({ users }));
    await button(page, 'Use as data').click();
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

  test('JSON that is dropped on the editor leaves code that reads `data` as it is', async () => {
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
  ])('JSON is read in %s', async (name, encode) => {
    await enter(page, 'data;');
    expect(await loadJson(page, encode(`["é 🌱 ${name}"]`))).toEqual([
      { value: `[ 'é 🌱 ${name}' ]`, type: 'string[]' },
    ]);
  });

  test('JSON keeps every key as data', async () => {
    const calls = ["dig(data, '__proto__', 'a')", 'data.constructor', `data['"; }']`, "'a' in {}"];
    await enter(page, calls.join(';\n'));
    expect(
      await loadJson(page, '{ "__proto__": { "a": 1 }, "constructor": 2, "\\"; }": 3 }'),
    ).toEqual([
      { value: '1', type: 'number' },
      { value: '2', type: 'number' },
      { value: '3', type: 'number' },
      { value: 'false', type: 'boolean' },
    ]);
  });

  test('JSON may be long, wide or deep', async () => {
    const long = Array.from({ length: 200_000 }, (_, id) => ({ id, name: `row ${id}` }));
    const wide = Object.fromEntries(long.slice(0, 50_000).map(({ id, name }) => [name, id]));
    const deep = '['.repeat(5000) + ']'.repeat(5000);
    await enter(
      page,
      "dig(data, 'long', -1, 'id');\ndig(data, 'wide', 'row 7');\ndata.deep.length;",
    );
    const text = `{"long":${JSON.stringify(long)},"wide":${JSON.stringify(wide)},"deep":${deep}}`;
    expect(await loadJson(page, text)).toEqual([
      { value: '199999', type: 'number | undefined' },
      { value: '7', type: 'number | undefined' },
      { value: '1', type: 'number' },
    ]);
  });

  test('JSON that cannot be used gets a message, and the earlier data stays', async () => {
    await enter(page, 'data;');
    await loadJson(page, '[1]');
    for (const [content, message] of [
      ['{', /^bad.json is not valid JSON\./],
      [' \n', /^bad.json is empty\.$/],
      [Buffer.from('"é"', 'latin1'), /^bad.json is not text in UTF-8 or UTF-16\.$/],
      [`"${'a'.repeat(1e7)}"`, /^bad.json is 10.1 MB\. The playground takes up to 10 MB\.$/],
    ] as const) {
      await chooseFile(page, 'bad.json', content);
      await soon(() => dialog().getByRole('alert').textContent()).toMatch(message);
      await page.keyboard.press('Escape');
    }
    expect(await enter(page, 'data[0];')).toEqual([{ value: '1', type: 'number' }]);
  });

  test('a field that is `null` can be set', async () => {
    await enter(page, "set(data, 'note', 'Hi').note;\nset(data, 'rows[0].due.day', 5).rows;");
    expect(await loadJson(page, '{ "note": null, "rows": [{ "due": null }] }')).toEqual([
      { value: "'Hi'", type: 'unknown' },
      { value: '[ { due: { day: 5 } } ]', type: '{ due: unknown; }[]' },
    ]);
  });

  test.each([
    ['{\n  "a": 1,\n}', 'a key in double quotes at line 3, column 1'],
    ['{\r\n  "a": oops\r\n}', 'a value at line 2, column 8'],
    ['[[], {}, "\\u00e9\\n", -1.5e3, null\n 2]', 'a comma or ] at line 2, column 2'],
    ['{ "a" 1 }', 'a colon at line 1, column 7'],
    ['{ "a": [1]', 'a comma or } at line 1, column 11'],
    ['["a\n"]', 'a closing quote at line 1, column 4'],
    ['"C:\\data"', 'an escape such as \\n or \\\\ at line 1, column 4'],
    ['{}\n{}', 'the end of the text at line 2, column 1'],
  ])('the fault in %j is given by line and column', async (text, expected) => {
    await chooseFile(page, 'bad.json', text);
    await soon(() => dialog().getByRole('alert').textContent()).toBe(
      `bad.json is not valid JSON. Expected ${expected}.`,
    );
    await page.keyboard.press('Escape');
  });
});
