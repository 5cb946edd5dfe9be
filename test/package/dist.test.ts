// The built files as a bundler, Node and the compiler see them. `npm test` builds them first.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as digwell from 'digwell';
import { exportsOf } from '../../scripts/exports.js';
import { root } from '../../scripts/root.js';

const code = join(root, 'dist/index.js');
const declarations = join(root, 'dist/index.d.cts');
const names = Object.keys(digwell).sort();

/** Bundles a module, and gives the code and the files that are in it. */
async function bundleSource(contents: string) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const files = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([file, { bytesInOutput }]) => (bytesInOutput ? [file] : []));
  return { text: outputFiles.map(({ text }) => text).join(''), files };
}

const bundle = (names: string[]) => bundleSource(`export { ${names.join()} } from 'digwell';`);

test.each([
  ['import', ['--input-type=module'], `await import('digwell')`],
  ['require', [], `require('digwell')`],
  ['the CommonJS build', [], `require('./dist/index.cjs')`],
])('%s gives every export, and no warning', (_, flags, load) => {
  const script = `process.on('warning', console.log); console.log(Object.keys(${load}).join())`;
  const output = execFileSync(process.execPath, [...flags, '--eval', script], { cwd: root });
  expect(output.toString().trim()).toBe(names.join());
});

test('the CommonJS build loads nothing else', () => {
  const script = `require('./dist/index.cjs'); console.log(Object.keys(require.cache).join())`;
  const output = execFileSync(process.execPath, ['--eval', script], { cwd: root });
  expect(output.toString().trim()).toBe(join(root, 'dist/index.cjs'));
});

test('a bundler takes one copy, the ES module, for import and require', async () => {
  const contents = `export { dig } from 'digwell'; export const { set } = require('digwell');`;
  const { files } = await bundleSource(contents);
  expect(files.filter((file) => file.startsWith('dist/'))).toEqual(['dist/index.js']);
});

test('@noble/hashes is bundled only with digest', async () => {
  const without = await bundle(names.filter((name) => name !== 'digest'));
  expect(without.files).toEqual(['dist/index.js']);
  expect((await bundle(['digest'])).files.join()).toContain('@noble/hashes');
});

test('using one export leaves all the rest out', async () => {
  // `"sideEffects": false` lets a bundler skip an unused file whole. This has to look inside it.
  const { text } = await bundle(['drop']);
  expect(text).toMatch(/^var \w+=Symbol\.for\("digwell\.drop"\);export\{\w+ as drop\};\n$/);
});

test('importing nothing bundles to nothing', async () => {
  expect((await bundle([])).text).toBe('');

  // Rollup by itself does not read package.json, so it judges each statement.
  const bundled = await rollup({
    input: 'entry',
    external: /^@noble\/hashes\//,
    treeshake: { moduleSideEffects: 'no-external' },
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => id,
        load: (id) => (id === 'entry' ? `import ${JSON.stringify(code)};` : null),
      },
    ],
  });
  const { output } = await bundled.generate({});
  expect(output[0].code.trim()).toBe('');
});

test('the declarations bring no other file into a compile', () => {
  const found = ts.preProcessFile(readFileSync(declarations, 'utf8'));
  const { importedFiles, referencedFiles, typeReferenceDirectives, libReferenceDirectives } = found;
  expect(
    [importedFiles, referencedFiles, typeReferenceDirectives, libReferenceDirectives].flat(),
  ).toEqual([]);
});

test('the declarations export what the source does, and nothing internal', () => {
  const namesIn = (file: string) => exportsOf(file).map(({ name }) => name);
  const exported = namesIn(join(root, 'src/index.ts'));
  expect(namesIn(declarations)).toEqual(exported);
  expect(namesIn(join(root, 'dist/index.d.ts'))).toEqual(exported);
  expect(readFileSync(declarations, 'utf8')).not.toMatch(/@internal|declare global/);
});

test("the matrix's ordinary calls use every export", () => {
  const consumer = readFileSync(join(import.meta.dirname, 'matrix/consumer.ts'), 'utf8');
  // Lint refuses an import that is not used.
  const imported = /import \{([^}]*)\} from 'digwell'/.exec(consumer)?.[1]?.match(/\w+/g);
  expect(imported).toEqual(expect.arrayContaining(names));
});

test('no two of our types share a name, or an error would show one as Name_2', () => {
  const renamed = readFileSync(declarations, 'utf8').match(/(?<=(type|interface) )\w+_\d+\b/g);
  // This one is type-fest's.
  expect(renamed).toEqual(['Merge_2']);
});
