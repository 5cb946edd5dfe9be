// The cookbook's redaction, taken from the page itself, on what real logs hold.
import { expect, test } from 'vitest';
import { findBlocks, read } from './blocks.js';
import { createChecker } from './check.js';

const page = 'docs/cookbook.md';
const recipe = findBlocks(page, read(page)).find(({ code }) => code.includes('const redact ='));

// Each holds `hidden` where it must be masked, and `shown` where it must stay.
const entries = {
  'the password of a URL': 'new URL(`postgres://ada:${hidden}@example.com/${shown}`)',
  'the query of a URL': 'new URL(`https://example.com/?api_key=${hidden}&page=${shown}`)',
  'the fragment of a URL': 'new URL(`https://example.com/${shown}#access_token=${hidden}`)',
  'a cycle': '((node: object) => Object.assign(node, { node }))(fields)',
  'a shared part': '[fields, fields]',
  'a long chain': 'Array.from({ length: 5000 }).reduce((next) => ({ ...fields, next }), fields)',
  "an Error's fields": 'Object.assign(new Error(), { config: fields })',
  "an Error's cause": 'new Error(shown, { cause: new Error("", { cause: { token: hidden } }) })',
  'an AggregateError': 'new AggregateError([new Error("", { cause: fields })])',
  Headers: 'new Headers({ Authorization: hidden, "Set-Cookie": hidden, Accept: shown })',
  URLSearchParams: 'new URLSearchParams(fields)',
  FormData: 'form',
  'a Map': 'new Map(Object.entries(fields))',
  "a Map's keys": 'new Map([[new URL(`https://ada:${hidden}@example.com`), shown]])',
  'a Set': 'new Set([fields])',
  'an instance': 'new (class { config = fields })()',
  'a toJSON': '{ shown, toJSON: () => fields }',
  'a secret that is an object': '{ shown, secrets: { main: hidden } }',
};

const blocks = Object.entries(entries).map(([name, entry]) => ({
  file: `${page}.${name.replace(/\W/g, '-')}`,
  line: recipe?.line ?? 0,
  code: `${recipe?.code ?? ''}
    import { inspect } from 'node:util';
    const [hidden, shown] = ['s3cret', 'harmless'];
    const fields = { password: hidden, user: shown };
    const form = new FormData();
    for (const [name, value] of Object.entries(fields)) form.append(name, value);

    const entry = ${entry};
    const print = (value: unknown) => inspect(value, { depth: 60, showHidden: true });
    const before = print(entry);
    const logged = redact({ entry });
    for (const text of [print(logged), JSON.stringify(logged)]) {
      text.includes(hidden); // => false
      text.includes(shown); // => true
    }
    print(entry); // => before
  `,
  name,
}));
const check = createChecker(blocks);

test.each(blocks)('redact is safe on $name', async (block) => {
  expect(await check(block)).toEqual([]);
});
