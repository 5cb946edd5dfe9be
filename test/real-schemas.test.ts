import { expect, test } from 'vitest';
import { compile } from './support/compile.js';
import {
  argumentsOf,
  chainOf,
  samplePaths,
  schemaImports,
  type Sample,
} from './support/sample-paths.js';
import { sampleSize } from './support/sample-size.js';

const paths = samplePaths();
// Evenly spaced, so that a smaller sample still has every schema.
const stride = paths.length / sampleSize(paths.length);
const samples = paths.filter((_, index) => index % stride < 1);

/** The errors of a module that has one block for each sample, with `data` of its root type. */
function errorsOf(block: (sample: Sample) => string, options = {}) {
  const blocks = samples.map((sample) => `(data: ${sample.root}) => { ${block(sample)} };`);
  const prelude = `
    import { dig, get, set, update, type ValueAt } from 'digwell';
    import type { IsEqual } from 'type-fest';
    declare function same<Left, Right>(left: Left, right: Right): IsEqual<Left, Right>;`;
  return compile([schemaImports, prelude, ...blocks].join('\n'), options).errors();
}

function digEqualsChain(sample: Sample) {
  return `same(dig(data, ${argumentsOf(sample)}), data${chainOf(sample)}) satisfies true;`;
}

test('the sample is a few hundred paths of every depth up to 12', () => {
  expect(paths).toHaveLength(360);
  expect(samples).toHaveLength(sampleSize(360));
  expect(new Set(samples.map(({ keys }) => keys.length)).size).toBe(12);
});

test('dig has the type of the optional chain', () => {
  expect(errorsOf(digEqualsChain, { noUncheckedIndexedAccess: true })).toEqual([]);
});

test('the comparison can fail: without the flag, the chain trusts an index and dig does not', () => {
  expect(errorsOf(digEqualsChain).length).toBeGreaterThan(sampleSize(10));
});

test('get has the type of the optional chain', () => {
  const block = (sample: Sample) => {
    const text = sample.keys.map((key) => `[${JSON.stringify(key)}]`).join('');
    return `same(get(data, '${text}'), data${chainOf(sample)}) satisfies true;`;
  };
  expect(errorsOf(block, { noUncheckedIndexedAccess: true })).toEqual([]);
});

test('set and update compile, and their results can be read at the same path', () => {
  const block = (sample: Sample) => {
    const keys = argumentsOf(sample);
    return [
      `(value: ValueAt<${sample.root}, [${keys}]>) => dig(set(data, [${keys}], value), ${keys});`,
      `dig(update(data, [${keys}], (value) => value), ${keys});`,
      `dig(update(data, [${keys}], () => 1n), ${keys});`,
    ].join(' ');
  };
  expect(errorsOf(block)).toEqual([]);
});
