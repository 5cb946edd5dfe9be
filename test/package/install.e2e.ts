// Packs and installs a copy of the checkout in a temporary folder. It needs the npm registry.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { findBlocks, read } from '../docs/blocks.js';
import { findClaims } from '../docs/claims.js';
import { instrument } from '../docs/instrument.js';
import { parse } from '../docs/syntax.js';

const outside = mkdtempSync(join(tmpdir(), 'digwell-'));
const repository = join(outside, 'repository');
const tarball = join(outside, 'digwell.tgz');

const shipped = [
  'LICENSE',
  'README.md',
  'THIRD-PARTY-NOTICES.md',
  'dist/index.d.ts',
  'dist/index.js',
  'package.json',
];

/** Gives what a command prints, and throws that if it fails. */
function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status === 0) return stdout;
  throw error ?? new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`);
}

const tool = (name: string) => join(root, 'node_modules/.bin', name);

beforeAll(() => {
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...author, 'commit', '--no-gpg-sign', '--message', 'Copy');

  // The copy has no dist/, so packing has to build it.
  symlinkSync(join(root, 'node_modules'), join(repository, 'node_modules'));
  const packed = run(repository, 'npm', 'pack', '--silent').trim();
  cpSync(join(repository, packed), tarball);
});

afterAll(() => {
  rmSync(outside, { recursive: true });
});

test('the tarball holds only what users need', () => {
  const files = run(outside, 'tar', '-tzf', tarball).trim().split('\n');
  expect(files.sort()).toEqual(shipped.map((file) => `package/${file}`));
});

test('publint finds nothing, not even a suggestion', () => {
  expect(run(outside, tool('publint'), '--strict', tarball)).toContain('All good');
});

test('are-the-types-wrong finds nothing', () => {
  // That rule is for versions of Node that cannot require an ES module; `engines` rules them out.
  const report = run(outside, tool('attw'), tarball, '--ignore-rules', 'cjs-resolves-to-esm');
  expect(report).toContain('No problems found');
});

describe.each([
  ['the tarball', tarball],
  ['a git URL', `git+${pathToFileURL(repository).href}`],
])('installed from %s', (name, specifier) => {
  const project = join(outside, name.replaceAll(' ', '-'));
  const example = findBlocks('README.md', read('README.md'))[0]?.code ?? '';

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  }, 900_000);

  test('it brings one dependency', () => {
    const lines = run(project, 'npm', 'ls', '--all', '--parseable').trim().split('\n').slice(1);
    const packages = lines.map((line) => line.split('node_modules/').at(-1));
    expect(packages.sort()).toEqual(['@noble/hashes', 'digwell']);
    expect(readdirSync(join(project, 'node_modules/digwell/dist'))).toEqual([
      'index.d.ts',
      'index.js',
    ]);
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

  test('the example compiles as ESM and as CommonJS, with one file of declarations', () => {
    const files = ['example.mts', 'example.cts'];
    for (const file of files) writeFileSync(join(project, file), example);
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const flags = ['--strict', '--module', 'nodenext', '--noEmit', '--listFiles'];
    const compiled = run(project, process.execPath, tsc, ...flags, ...files)
      .trim()
      .split('\n');
    expect(compiled.filter((file) => !/\/lib\.[\w.]+$|example\.[cm]ts$/.test(file))).toEqual([
      expect.stringMatching(/node_modules\/digwell\/dist\/index\.d\.ts$/),
    ]);
  });
});
