import { beforeAll, expect, test } from 'vitest';
import { digest } from 'digwell';
import type { Results } from './page.js';
import { serve } from './serve.js';
import { launchChromium } from '../support/chromium.js';

let results: Results;

beforeAll(async () => {
  const browser = await launchChromium();
  const { server, url } = await serve();
  try {
    const page = await browser.newPage();
    const broken = new Promise<never>((_, reject) => {
      page.on('pageerror', reject);
      page.on('requestfailed', (request) => reject(new Error(`${request.url()} did not load.`)));
    });
    const output = page.goto(url).then(() => page.locator('output').innerText());
    results = JSON.parse(await Promise.race([output, broken])) as Results;
  } finally {
    await browser.close();
    server.close();
  }
});

test('the policy is in force', () => {
  expect(results.policy).toEqual({ eval: 'EvalError', newFunction: 'EvalError' });
});

test('reads', () => {
  expect(results.reads).toEqual({
    last: 3,
    found: 'a',
    byString: 'b',
    prices: [2, 3],
    entries: [
      [['items', 0, 'sku'], 'a'],
      [['items', 1, 'sku'], 'b'],
    ],
    absent: false,
    miss: 'missing',
    getter: '/a',
  });
});

const doubled = [
  { sku: 'a', price: 4 },
  { sku: 'b', price: 6 },
];

test('writes', () => {
  expect(results.writes).toEqual({
    prices: [2, 9],
    shared: true,
    doubled,
    removed: [{ sku: 'b', price: 3 }],
    appended: ['a', 'b'],
    ownKeys: ['__proto__'],
    polluted: false,
    copyOfUrl: 'not-copyable',
    inPlace: 'https://example.com/b',
  });
});

test('merges and reshaping', () => {
  expect(results.merges).toEqual({
    plain: { a: { b: 1, c: 2 }, list: [2] },
    concatenated: { list: [1, 2] },
    matched: doubled,
    elementKept: true,
    nested: { a: { b: 1 } },
    rows: [
      { x: 1, y: 3 },
      { x: 2, y: 4 },
    ],
  });
});

test('maps', () => {
  expect(results.maps).toEqual({ json: '{"a":[1]}', copyKeepsFactory: [], byContent: 'here' });
});

test("digest agrees with the browser's SHA-256 and with digest in Node", () => {
  const inNode = digest({ a: null, b: [1, 'é'] });
  expect(results.digest).toEqual({
    fingerprint: '{"a":null,"b":[1,"é"]}',
    digest: inNode,
    native: inNode,
  });
});

test("values from an iframe's realm", () => {
  expect(results.realms).toEqual({
    isForeign: true,
    read: ['a', 'b'],
    inherited: false,
    written: [9, 2],
    keepsPrototype: true,
    merged: { a: { b: 1, c: 2 } },
    mapRead: 1,
    mapWritten: [
      ['a', 1],
      ['b', 2],
    ],
    mapsMerged: [
      ['a', 1],
      ['c', 3],
    ],
    setRead: [1, 2],
    dateIsLeaf: true,
    sameContent: true,
  });
});
