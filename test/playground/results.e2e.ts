import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { inEachBrowser, soon } from './browsers.js';
import { button, enter, loadJson, results } from './page.js';

inEachBrowser(({ sharedPage }) => {
  let page: Page;
  beforeAll(async () => {
    page = await sharedPage();
  });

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
      {
        error: expect.stringContaining('expected') as string,
        'not run': expect.stringContaining('from here on') as string,
      },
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

  test('are cut where they are very long, with a button for the rest', async () => {
    const [result] = await enter(page, "console.log('a'.repeat(10_000));");
    expect(result?.logs).toMatch(/^a{5000}… 5,000 more characters$/);
    await button(page, '… 5,000 more characters').click();
    expect((await results(page))[0]?.logs).toBe('a'.repeat(10_000));
  });

  test('give an overview of large data', async () => {
    const [result] = await enter(page, 'Array(100).fill(Array(100).fill(Array(100).fill(0)));');
    expect(result?.value).toMatch(/^Unfold all of it\[\s+\[Array\],/);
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

  test('mark the lines after a throw as not run', async () => {
    const code =
      '1 + 1;\nconst a = digOrThrow([1], 3);\na + 1;\ntype B = 1;\nfor (const n of [a]) console.log(n);';
    const notRun = 'The code got no further than line 2.';
    expect(await enter(page, code)).toEqual([
      { value: '2', type: 'number' },
      { throws: expect.stringMatching(/^PathError: /) as string, type: 'number' },
      { 'not run': notRun, type: 'number' },
      { 'not run': notRun },
    ]);
  });

  describe('can be unfolded', () => {
    const unfold = async (...headings: string[]) => {
      await button(page, 'Unfold all of it').first().click();
      for (const heading of headings) {
        await page.locator('#results summary').getByText(heading).click();
      }
    };
    const rows = () => page.locator('#results details > div').allTextContents();

    test('down to the one change in a large document, as it was at its line', async () => {
      const users = Array.from({ length: 12_000 }, (_, id) => ({ id, home: { city: 'Bath' } }));
      const path = "'users[11500].home.city'";
      await enter(page, `setInPlace(data, ${path}, 'York');\nsetInPlace(data, ${path}, 'Hull');`);
      const [overview] = await loadJson(page, JSON.stringify({ users }));
      expect(overview?.value).not.toContain('York');
      await unfold('users: Array(12000)', '10000 … 11999', '11500 … 11599', '11500: ', 'home: ');
      await soon(rows).toEqual(['id: 11500', "city: 'York'"]);
    });

    test('through Maps, Sets and cycles, without running a getter', async () => {
      const code = `const loop = { tags: new Set(['a']), get bad(): never { throw Error(); }, self: {} };
        void (loop.self = loop);
        new Map<unknown, unknown>([[1, loop], ['long', Array(101).fill(0)]]);`;
      await enter(page, code);
      await unfold('1: Object(3)', 'tags: Set(1)', 'self: Object(3)');
      await soon(rows).toEqual(["0: 'a'", 'bad: [Getter]', 'bad: [Getter]']);
    });
  });
});
