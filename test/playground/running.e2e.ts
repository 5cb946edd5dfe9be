import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { inEachBrowser, soon } from './browsers.js';
import { codeOf, enter, results } from './page.js';

inEachBrowser(({ sharedPage }) => {
  let page: Page;
  beforeAll(async () => {
    page = await sharedPage();
  });

  test.each([
    ['loops', 'while (true);'],
    ['logs in a loop', "while (true) console.log('again');"],
    ['waits for ever', 'await new Promise(() => {});'],
  ])('code that %s is stopped, and nothing is lost', async (_, endless) => {
    const code = `1 + 1;\n${endless}`;
    const [before, stopped] = await enter(page, code);
    expect(before?.value).toBe('2');
    expect(stopped?.stopped).toMatch(/after 2 seconds/);
    expect(stopped?.logs?.length ?? 0).toBeLessThan(1000);
    expect(await codeOf(page)).toBe(code);
    expect(await enter(page, '2 + 2;')).toEqual([{ value: '4', type: 'number' }]);
  });

  test('code has no page, and no other package', async () => {
    const code = "'document' in globalThis;\nimport { ref } from 'vue';\nref(1);";
    expect(await enter(page, code)).toMatchObject([
      { value: 'false' },
      { throws: 'Error: Only digwell can be imported here, not vue.' },
      { 'not run': 'The code got no further than line 2.' },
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

  const facts = async (label: string) => (await results(page)).map((result) => result[label]);

  test.each([
    ['a timer', "setTimeout(() => { throw Error('late'); });"],
    ['a `then`', "Promise.resolve().then(() => { throw Error('late'); });"],
    ['a rejected promise', "Promise.reject(Error('late'));"],
    ['a promise that a timer rejects', "new Promise((_, no) => setTimeout(no, 0, Error('late')));"],
    ['an async function', "[1].forEach(async () => { await null; throw Error('late'); });"],
    ['an async arrow', "(async (fail: () => void) => fail())(() => { throw Error('late'); });"],
  ])('a throw in %s is shown at its own line', async (_, line) => {
    await enter(page, `1;\n${line}\nPromise.resolve().then(() => 3);\n4;`);
    await soon(() => facts('throws')).toEqual([undefined, 'Error: late', undefined, undefined]);
  });

  test('a later log is shown at its own line', async () => {
    const code = `setTimeout(() => console.log('timer'));
      (async () => { await null; console.log('async'); })();
      console.log(await new Promise((done) => setTimeout(done, 0, 'script')));`;
    await enter(page, code);
    await soon(() => facts('logs')).toEqual(['timer', 'async', 'script']);
  });

  test.each([
    ['loops in a timer', 'setTimeout(() => { while (true); });'],
    ['loops in a promise', 'Promise.resolve().then(() => { while (true); });'],
    ['loops over an await', '(async () => { while (true) await null; })();'],
    ['repeats for ever', 'setInterval(() => {}, 100);'],
  ])('a line that %s is stopped, and says so', async (_, line) => {
    // Neither a timer that has fired nor one that is cleared is to blame.
    await enter(
      page,
      `clearTimeout(setTimeout(() => {}, 1e6));\nsetTimeout(() => {});\n${line}\n4;`,
    );
    const stopped = expect.stringContaining('after 2 seconds') as string;
    await soon(() => facts('stopped')).toEqual([undefined, undefined, stopped, undefined]);
  });
});
