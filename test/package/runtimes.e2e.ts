// Compiles programs/ against the installed tarball, and runs them wherever we say that digwell runs.
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { root } from '../../scripts/root.js';
import { installInto, packCheckout } from './pack.js';
import { checks } from './programs/everyday.js';
import { run } from './run.js';
import { bun, deno, jest, newestNode, node22_11, oldestNode, tools } from './tools.js';

const { outside, tarball } = packCheckout();
const project = join(outside, 'project');
const checkNames = Object.keys(checks);

/** Copies programs/ into a package of the project. */
function addPackage(name: string, manifest: object) {
  const folder = join(project, name);
  cpSync(join(import.meta.dirname, 'programs'), join(folder, 'src'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  return folder;
}

/** Compiles the ES module and the CommonJS package as one program. */
function compileWith(tsc: string, options: object) {
  const compilerOptions = {
    module: 'node16',
    target: 'es2022',
    lib: ['es2022'],
    types: ['node'],
    strict: true,
    declaration: true,
    skipLibCheck: true,
    ...options,
  };
  const config = { compilerOptions, include: ['module/src', 'commonjs/src'] };
  writeFileSync(join(project, 'tsconfig.node16.json'), JSON.stringify(config));
  return run(project, process.execPath, tsc, '--project', 'tsconfig.node16.json');
}

beforeAll(() => {
  // One level above the project, so that the project itself holds only what digwell brings.
  symlinkSync(tools, join(outside, 'node_modules'));
  installInto(project, tarball);
  addPackage('module', { type: 'module' });
  addPackage('commonjs', { type: 'commonjs' });
  compileWith(compilers[6], {});
});

afterAll(() => {
  rmSync(outside, { recursive: true });
});

test.each(Object.entries(compilers))('`module: node16` compiles on TypeScript %s', (_, tsc) => {
  expect(compileWith(tsc, { outDir: 'out', rootDir: '.' })).toBe('');
  for (const type of ['module', 'commonjs']) {
    const declarations = readFileSync(join(project, 'out', type, 'src/indirect.d.ts'), 'utf8');
    expect(declarations).toContain('import("digwell").DefaultMap<string, number>');
  }
});

test('the oldest Node here is the one that `engines` names', () => {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as object;
  const version = run(project, oldestNode, '--version').trim();
  expect(manifest).toMatchObject({ engines: { node: version.replace(/^v(.*)\.\d+$/, '>=$1') } });
});

describe.each([
  { name: 'the oldest Node', command: oldestNode, flags: [], copies: 'one copy' },
  { name: 'Node 22.11', command: node22_11, flags: [], copies: 'two copies' },
  { name: 'the newest Node', command: newestNode, flags: [], copies: 'one copy' },
  { name: 'Bun', command: bun, flags: ['--no-install'], copies: 'one copy' },
  {
    name: 'Deno',
    command: deno,
    flags: ['run', '--allow-env', '--allow-read'],
    copies: 'one copy',
  },
])('$name', ({ command, flags, copies }) => {
  const linesOf = (file: string) =>
    run(project, command, ...flags, file)
      .trim()
      .split('\n');

  test.each(['module', 'commonjs'])('runs a program of type %s', (type) => {
    expect(linesOf(`${type}/src/main.js`)).toEqual(checkNames);
  });

  test(`import and require work together, as ${copies}`, () => {
    expect(linesOf('module/src/both.js')).toEqual([copies]);
  });
});

describe.each([
  ['the oldest Node', oldestNode],
  ['the newest Node', newestNode],
])('Jest on %s', (_, node) => {
  function passedIn(folder: string, ...flags: string[]) {
    const report = run(folder, node, jest, '--json', '--no-cache', ...flags);
    const { testResults } = JSON.parse(report) as {
      testResults: { assertionResults: { title: string; status: string }[] }[];
    };
    return testResults
      .flatMap(({ assertionResults }) => assertionResults)
      .flatMap(({ title, status }) => (status === 'passed' ? [title] : []));
  }

  test.each(['node', 'jsdom'])('with no settings, in the %s environment', (environment) => {
    expect(passedIn(join(project, 'commonjs'), '--env', environment, 'spec.js')).toEqual(
      checkNames,
    );
  });

  test('with ts-jest', () => {
    const folder = addPackage('ts-jest', { jest: { preset: 'ts-jest' } });
    const compilerOptions = { target: 'es2022', module: 'commonjs', types: ['node'], strict: true };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    // Such a project leaves the extension off its own imports.
    for (const file of ['src/everyday.ts', 'src/everyday.spec.ts']) {
      const path = join(folder, file);
      writeFileSync(path, readFileSync(path, 'utf8').replaceAll(".js';", "';"));
    }
    expect(passedIn(folder)).toEqual(checkNames);
  });
});
