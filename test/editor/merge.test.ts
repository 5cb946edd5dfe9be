import { describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const editor = openEditor(`
import { concat, deep, each, matchBy, merge, mergeAll, mergeWith, nest, sum, union } from 'digwell';
interface Db { host: string; port: number }
interface Item { id: number; qty: number }
interface Options {
  mode: 'fast' | 'slow';
  db: Db;
  plugins: string[];
  items: Item[];
  teams: Record<string, { size: number; since: Date }>;
}
declare const options: Options;
declare const patch: Partial<Options>;
declare const pairs: [['a' | 'b', 'n'], number][];
`);
const withRules = (rules: string) => `mergeWith(options, patch, ${rules});`;

describe('completion', () => {
  const keys = ['db', 'items', 'mode', 'plugins', 'teams'];

  test.each([
    [withRules('{ ‸ }'), keys],
    [withRules('{ plugins: union, ‸ }'), ['db', 'items', 'mode', 'teams']],
    [withRules('{ mode: (a, b) => b, db: { ‸ } }'), ['host', 'port']],
    [withRules('{ teams: { [each]: { ‸ } } }'), ['since', 'size']],
    [withRules("{ items: matchBy('‸') }"), ['id', 'qty']],
    [withRules("{ items: matchBy('id', { ‸ }) }"), ['id', 'qty']],
    ['mergeAll([options, options], { ‸ });', keys],
    ['nest(pairs, { ‸ });', ['a', 'b']],
  ])('%s', (code, expected) => {
    expect(editor.completions(code)).toEqual(expected);
  });

  test.each(['plugins: { ‸ }', 'teams: { [each]: { since: { ‸ } } }'])(
    'no method at %s',
    (rule) => {
      const offered = editor.completions(withRules(`{ ${rule} }`));
      expect(offered.filter((name) => ['push', 'getTime', 'apply'].includes(name))).toEqual([]);
    },
  );
});

describe('a mistake is one error, on its key', () => {
  test.each([
    ['{ plugns: union, db: { port: sum } }', 'plugns', "Did you mean to write 'plugins'?"],
    ['{ db: { prot: (a, b) => a + b }, mode: (a) => a }', 'prot', "'prot' does not exist"],
    ['{ teams: { [each]: { sise: sum } } }', 'sise', "'sise' does not exist"],
    ['{ db: { host: sum } }', 'host', 'sum needs numbers or bigints on both sides'],
    ['{ db: concat }', 'db', 'concat needs arrays or Sets on both sides'],
    [
      '{ db: { port: (a: string) => a } }',
      'port',
      "Type 'number' is not assignable to type 'string'",
    ],
    ["{ items: matchBy('sku') }", "'sku'", 'keyof Item'],
    ["{ items: matchBy('id', { qyt: sum }) }", 'qyt', "'qyt' does not exist"],
  ])('%s', (rules, on, message) => {
    const errors = editor.errors(withRules(rules));
    expect(errors.map((error) => error.on)).toEqual([on]);
    expect(errors[0]?.message).toContain(message);
  });

  test('rules held in a variable have the key named', () => {
    const errors = editor.errors(`const rules = { plugns: union }; ${withRules('rules')}`);
    expect(errors.map((error) => error.on)).toEqual(['rules']);
    expect(errors[0]?.message).toContain('the data has no key plugns');
  });
});

describe('hover', () => {
  test.each([
    ['merge(options, patch)', 'Options'],
    ['merge(options, { db: { port: 1 } })', 'Options'],
    ['mergeWith(options, patch, concat)', 'Options'],
    ["mergeWith(options, patch, { items: matchBy('id', { qty: sum }) })", 'Options'],
    ['merge({ db: options.db, on: true }, { n: 1 })', '{ db: Db; on: boolean; n: number; }'],
    ['merge({ o: { a: 1 } }, { o: { b: [1] } })', '{ o: { a: number; b: number[]; }; }'],
    [
      'mergeWith(options, options, { db: { port: () => null } }).db',
      '{ host: string; port: null; }',
    ],
    ["merge(new Map([['a', 1]]), new Map([[1, 'a']]))", 'Map<string | number, string | number>'],
    ["nest([[['a', 'b'], 1]])", '{ a: { b: number; }; }'],
  ])('%s', (call, type) => {
    expect(editor.hover(`const ‸result = ${call};`)).toBe(`const result: ${type}`);
  });

  test.each([
    ['{ db: (‸left) => left }', 'Db'],
    ['{ teams: { [each]: { since: (‸left) => left } } }', 'Date'],
    ["{ items: matchBy('id', { qty: (‸left) => left }) }", 'number'],
    ['{ db: { [deep]: (‸left) => left } }', 'string | number'],
  ])('%s', (rules, type) => {
    expect(editor.hover(withRules(rules))).toBe(`(parameter) left: ${type}`);
  });
});

test('ordinary calls compile without strict', () => {
  const loose = openEditor("import { merge, mergeWith, union } from 'digwell';", { strict: false });
  const code = `
    merge({ o: { a: 1 } }, { o: { b: 'x' } }).o.b.trim();
    mergeWith({ o: { l: [1] } }, { o: { l: [2], n: 1 } }, { o: { l: union } }).o.n.toFixed();`;
  expect(loose.errors(code)).toEqual([]);
});
