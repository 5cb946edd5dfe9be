import { expect, test } from 'vitest';
import { findBlocks } from './blocks.js';
import { createChecker } from './check.js';

const fail = `const fail = (n: number) => { throw new RangeError('Too big: ' + n); };\n`;
const malformed = /^1: Malformed claim/;
const unattached = /^\d: This claim follows no/;

// Each case: what it shows, the code, and its faults as `line: message`.
const cases: [string, string, ...RegExp[]][] = [
  ['a right value', '[1, 2].map((n) => ({ n })); // => [{ n: 1 }, { n: 2 }]'],
  ['a wrong value', '\n1 + 1; // => 3', /^2: The value is 2$/],
  ['a wrong value of a variable', 'const n = [1]; // => [2]', /^1: The value is \[ 1 \]$/],
  ['an undefined member is not a missing one', '({ a: undefined }); // => {}', /The value is/],
  ['a value over several lines, then prose', '[1, 2];\n// => [\n//   1, 2,\n// ]\n// So there.'],
  ['a value wrong on its second line', '[1, 2]; // => [1,\n// 3]', /^1: The value is/],
  ['a value as it was at the time', 'const a = [1]; // => [1]\na.push(2);\na; // => [1, 2]'],
  ['a claim in a loop', 'for (const n of [1, 2]) {\n  n; // => 1\n}', /^2: The value is 2$/],
  ['a claim that never runs', 'function f() {\n  1; // => 1\n}', /^2: .* never reached/],
  ['await', 'await Promise.resolve(1); // => 1'],
  [
    'a right type',
    `const o = { a: [1].at(0), b: 'x' }; // type: { a: number | undefined; b: string }`,
  ],
  ['a union in another order', '[1].at(0); // type: undefined | number'],
  ['a wider type', '[1].length; // type: number | undefined', /^1: The type is number$/],
  ['a narrower type', '[1].at(0); // type: number', /^1: The type is number \| undefined$/],
  ['a lost readonly', '[1] as const; // type: [1]', /^1: The type is readonly \[1\]$/],
  ['two claims, both wrong', '1 + 1; // => 3\n// type: string', /^2: The type/, /^1: The value/],
  ['a right message', `${fail}fail(1); // throws RangeError: Too big: 1`],
  ['a wrapped message', `${fail}fail(1);\n// throws RangeError: Too\n// big: 1`],
  ['part of a message', `${fail}fail(1); // throws RangeError: Too big`, /^2: It throws Range/],
  ['a wrong error class', `${fail}fail(1); // throws TypeError: Too big: 1`, /^2: It throws/],
  ['no throw', '1; // throws Error: No', /^1: It throws nothing$/],
  ['an unclaimed throw', `${fail}\nfail(1);`, /^3: Unclaimed RangeError: Too big: 1$/],
  ['a type error', '\nconst n: number = null;', /^2: Type 'null' is not assignable/],
  ['a wrong call is not run', `${fail}// @ts-expect-error\nfail('1');`],
  ['nor is a long one', `${fail}fail(\n  // @ts-expect-error\n  '1',\n);`],
  ['unless it has a claim', `${fail}// @ts-expect-error\nfail('1'); // => 1`, /^3: Unclaimed/],
  ['a wrong call that compiles', '// @ts-expect-error\nMath.abs(1);', /^1: Unused/],
  ['a cast', '1 as unknown;', /^1: Use no cast/],
  ['any', 'let a: any;', /^1: Use no cast/],
  ['a value with prose', '1; // => 1, of course', malformed],
  ['an unfinished value', '[1]; // => [1', malformed],
  ['an empty type', '1; // type:', malformed],
  ['a throw without its message', '1; // throws PathError', malformed],
  ['a wrong arrow', '1; // -> 1', malformed],
  ['a claim after a blank line', '1;\n\n// => 1', unattached],
  ['a claim inside an expression', '[\n  1, // => 1\n];', unattached],
  ['a claim on a pattern', 'const [a] = [1]; // => 1', unattached],
  ['a claim in a block comment', '1; /* => 1 */', unattached],
  ['a claim in a string is text', `'a; // => 1';`],
  ['exports are imported', `typeof each; // => 'symbol'`],
  ['a block may reuse their names', 'const { each } = { each: 1 };\nfunction deep() {}'],
  ['a member does not hide them', 'const o: { each: symbol } = { each };'],
  ['an own import is all there is', `import { each } from 'digwell';\ndeep;`, /^2: Cannot find/],
  [
    'peers',
    `import dayjs from 'dayjs';\nimport { sum } from 'ramda';\nsum([dayjs(1).valueOf()]); // => 1`,
  ],
];

const samples = cases.map(([name, code, ...faults], index) => ({
  name,
  faults,
  block: { file: `sample-${index}.md`, line: 1, code },
}));
const check = createChecker(samples.map(({ block }) => block));

test.each(samples)('the checker: $name', async ({ block, faults }) => {
  const found = (await check(block)).map((fault) => fault.replace(`${block.file}:`, ''));
  expect(found).toEqual(faults.map((fault): unknown => expect.stringMatching(fault)));
});

test('blocks are found with their lines', () => {
  const page = ['```sh', 'ls', '```', '- item', '  ```ts', '  1;', '  ```'].join('\n');
  expect(findBlocks('a.md', page)).toEqual([{ file: 'a.md', line: 6, code: '  1;\n' }]);
  const comment = ['/**', ' * ```ts', ' * 1;', ' *', ' * ```', ' */'].join('\n');
  expect(findBlocks('a.ts', comment)).toEqual([{ file: 'a.ts', line: 3, code: '1;\n\n' }]);
  expect(() => findBlocks('a.md', '\n```ts\n1;')).toThrow('a.md:2: This block is never closed.');
});
