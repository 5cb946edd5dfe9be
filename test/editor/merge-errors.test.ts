import { describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const editor = openEditor(`
import { byIndex, concat, each, matchBy, merge, mergeAll, mergeWith, override, sum } from 'digwell';
interface Db { host: string; port: number }
interface Options { mode: 'fast' | 'slow'; db: Db; replica?: Db; items: { id: number }[] }
declare const isCI: boolean;
`);

describe.each([
  ['known', (code: string) => `(data: Options) => ${code};`],
  ['generic', (code: string) => `<Data extends Options>(data: Data) => ${code};`],
])('on a %s type', (_, inFunction) => {
  test.each([
    ['override(data, { ‸ })', ['db', 'items', 'mode', 'replica']],
    ['override(data, {}, isCI && { db: { ‸ } })', ['host', 'port']],
    ['override(data, { replica: { ‸ } })', ['host', 'port']],
    ["override(data, { mode: '‸' })", ['fast', 'slow']],
    ['mergeWith(data, data, { db: { ‸ } })', ['host', 'port']],
    ['mergeWith(data, data, { db: { po‸ } })', ['host', 'port']],
    ["mergeWith(data, data, { db: { '‸': sum } })", ['host', 'port']],
    ['mergeAll([data, data], { db: { ho‸: sum } })', ['host', 'port']],
  ])('completes %s', (code, names) => {
    expect(editor.completions(inFunction(code))).toEqual(names);
  });

  // Each row has the mistake, what is underlined, what is said, and the call as that mends it.
  test.each([
    ['override(data, { itemz: [] })', 'itemz', "write 'items'?", 'override(data, { items: [] })'],
    [
      'override(data, isCI && { db: { prot: 1 } })',
      'prot',
      "'prot' does not exist",
      'override(data, isCI && { db: { port: 1 } })',
    ],
    ["override(data, { mode: 'x' })", 'mode', '"slow"', "override(data, { mode: 'slow' })"],
    [
      'override(data, { replica: { port: 1 } })',
      'replica',
      "'host' is missing",
      "override(data, { replica: { port: 1, host: '' } })",
    ],
    ['merge(data, 5)', '5', "type 'Input'", 'merge(data, {})'],
    [
      'mergeWith(data, data, { itemz: concat })',
      'itemz',
      "write 'items'?",
      'mergeWith(data, data, { items: concat })',
    ],
    [
      'mergeWith(data, data, { db: { host: sum } })',
      'host',
      'sum needs numbers',
      'mergeWith(data, data, { db: { port: sum } })',
    ],
    [
      'mergeWith(data, data, { db: merge })',
      'db',
      'write (a, b) => merge(a, b)',
      'mergeWith(data, data, { db: (a, b) => merge(a, b) })',
    ],
    [
      'mergeWith(data, data, { items: byIndex })',
      'items',
      'call byIndex(',
      'mergeWith(data, data, { items: byIndex() })',
    ],
    [
      'mergeWith(data, data, { items: matchBy })',
      'items',
      'call matchBy(',
      "mergeWith(data, data, { items: matchBy('id') })",
    ],
    [
      'mergeWith(data, data, { items: { [each]: sum } })',
      '[each]',
      'use matchBy',
      "mergeWith(data, data, { items: matchBy('id') })",
    ],
    [
      'mergeAll([data, data], { db: { port: (a, b) => [a, b] } })',
      'port',
      'annotate left',
      'mergeAll([data, data], { db: { port: (a: number | number[], b) => [a, b].flat() } })',
    ],
  ])('%s is one error', (mistake, on, said, mended) => {
    const errors = editor.errors(inFunction(mistake));
    expect(errors.map((error) => error.on)).toEqual([on]);
    expect(errors[0]?.message).toContain(said);
    expect(errors[0]?.message).not.toMatch(/infer |\? never/);
    expect(editor.errors(inFunction(mended))).toEqual([]);
  });
});

test("Vite's configuration keeps its name, and a typo in it is one error", () => {
  const vite = "declare const config: import('vite').UserConfig;";
  for (const call of ['mergeWith(config, config, concat)', 'override(config, config, {})']) {
    expect(editor.hover(`${vite} const ‸result = ${call};`)).toBe('const result: UserConfig');
  }
  const errors = editor.errors(`${vite} override(config, config, { server: { prot: 1 } });`);
  expect(errors.map(({ on }) => on)).toEqual(['prot']);
});
