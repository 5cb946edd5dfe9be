// Packs and installs a copy of the checkout in a temporary folder. It needs the npm registry.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { findBlocks, read } from '../docs/blocks.js';
import { findClaims } from '../docs/claims.js';
import { instrument } from '../docs/instrument.js';
import { parse } from '../docs/syntax.js';
import { installInto, packCheckout } from './pack.js';
import { run } from './run.js';
import { attw, publint } from './tools.js';

const { outside, repository, tarball } = packCheckout();

const built = ['index.cjs', 'index.d.cts', 'index.d.ts', 'index.js'];
const shipped = [
  'LICENSE',
  'README.md',
  'THIRD-PARTY-NOTICES.md',
  ...built.map((file) => `dist/${file}`),
  'package.json',
];

afterAll(() => {
  rmSync(outside, { recursive: true });
});

test('the tarball holds only what users need', () => {
  const files = run(outside, 'tar', '-tzf', tarball).trim().split('\n');
  expect(files.sort()).toEqual(shipped.map((file) => `package/${file}`));
});

test('publint finds nothing, not even a suggestion', () => {
  expect(run(outside, process.execPath, publint, '--strict', tarball)).toContain('All good');
});

test('are-the-types-wrong finds nothing, in any mode', () => {
  const report = run(outside, process.execPath, attw, tarball, '--profile', 'strict');
  expect(report).toContain('No problems found');
});

describe.each([
  ['the tarball', tarball],
  ['a git URL', `git+${pathToFileURL(repository).href}`],
])('installed from %s', (name, specifier) => {
  const project = join(outside, name.replaceAll(' ', '-'));
  const example = findBlocks('README.md', read('README.md'))[0]?.code ?? '';

  beforeAll(() => {
    installInto(project, specifier);
  }, 900_000);

  test('it brings one dependency', () => {
    const lines = run(project, 'npm', 'ls', '--all', '--parseable').trim().split('\n').slice(1);
    const packages = lines.map((line) => line.split('node_modules/').at(-1));
    expect(packages.sort()).toEqual(['@noble/hashes', 'digwell']);
    expect(readdirSync(join(project, 'node_modules/digwell/dist'))).toEqual(built);
  });

  test.each([
    ['import', 'example.mjs', ts.ModuleKind.ES2022, /from ['"]digwell/],
    ['require', 'example.cjs', ts.ModuleKind.CommonJS, /require\("digwell"\)/],
  ])("the README's first example gives its results by %s", (_, file, module, loading) => {
    const source = parse(example);
    const claims = findClaims(source).claims.filter(({ kind }) => kind !== 'type:');
    const texts = Object.fromEntries(claims.map(({ line, lines }) => [line, lines.join(' ')]));
    const probe = `const docsProbe = {
      reach() {},
      value(line, actual, claimed) {
        process.getBuiltinModule('assert').deepStrictEqual(actual, claimed);
        console.log('holds', line);
      },
      threw(line, error) {
        if (${JSON.stringify(texts)}[line].startsWith(String(error))) console.log('holds', line);
      },
    };`;
    const code = instrument(source, claims, module);
    expect(code).toMatch(loading);
    expect(claims).not.toEqual([]);

    writeFileSync(join(project, file), probe + code);
    const printed = run(project, process.execPath, file).split('\n');
    expect(printed).toEqual(expect.arrayContaining(claims.map(({ line }) => `holds ${line}`)));
  });

  test('the example compiles as ESM and as CommonJS, against one set of declarations', () => {
    const files = ['example.mts', 'example.cts'];
    for (const file of files) writeFileSync(join(project, file), example);
    const flags = ['--strict', '--module', 'node16', '--noEmit', '--listFiles'];
    const compiled = run(project, process.execPath, compilers[6], ...flags, ...files)
      .trim()
      .split('\n');
    expect(compiled.filter((file) => !/\/lib\.[\w.]+$|example\.[cm]ts$/.test(file))).toEqual([
      expect.stringMatching(/node_modules\/digwell\/dist\/index\.d\.cts$/),
      expect.stringMatching(/node_modules\/digwell\/dist\/index\.d\.ts$/),
    ]);
  });
});
