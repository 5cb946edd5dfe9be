// Builds dist/, and leaves the API report in build/ for api.ts.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup, type RollupLog } from 'rollup';
import { root } from './root.js';

function compile(stage: string) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const args = [tsc, '--project', 'tsconfig.build.json', '--outDir', stage];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) throw new Error('The source does not compile.');
}

function onwarn(warning: RollupLog) {
  // Walkers that recurse through each other's files are harmless: nothing runs at import.
  if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
}

const hashes = /^@noble\/hashes\//;

async function bundleModule(stage: string) {
  const bundle = await rollup({ input: join(stage, 'src/index.js'), external: hashes, onwarn });
  await bundle.write({ file: join(stage, 'index.js'), format: 'es', generatedCode: 'es2015' });
}

/** `@noble/hashes` is an ES module only, so the CommonJS build holds the part that it uses. */
async function bundleCommonJs(stage: string) {
  const resolveId = (id: string) =>
    hashes.test(id) ? fileURLToPath(import.meta.resolve(id)) : null;
  const bundle = await rollup({
    input: join(stage, 'index.js'),
    plugins: [{ name: 'hashes', resolveId }],
    onwarn,
  });
  await bundle.write({
    file: join(stage, 'index.cjs'),
    format: 'cjs',
    generatedCode: 'es2015',
    banner: '/*! Includes @noble/hashes, (c) 2022 Paul Miller, under the MIT licence. */',
  });
}

function bundleDeclarations(stage: string) {
  const configFile = join(root, 'api-extractor.json');
  const config = ExtractorConfig.prepare({
    configObject: ExtractorConfig.loadFile(configFile),
    configObjectFullPath: configFile,
    packageJsonFullPath: join(root, 'package.json'),
    projectFolderLookupToken: stage,
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      // Progress notes only; faults have other categories.
      if (/^console-(preamble|api-report)/.test(message.messageId)) message.handled = true;
    },
  });
  if (!succeeded) throw new Error('The declarations could not be bundled.');
  // A second copy would declare other unique symbols and classes, so `each` from `require` would not
  // be `each` from `import`. An ES module may import CommonJS but not the reverse, hence this way round.
  writeFileSync(join(stage, 'index.d.ts'), "export * from './index.cjs';\n");
}

// Files are made aside and moved in whole, so whoever is reading dist/ never sees half a build.
for (const folder of ['build', 'dist']) mkdirSync(join(root, folder), { recursive: true });
const stage = mkdtempSync(join(root, 'build/stage-'));
try {
  compile(stage);
  await bundleModule(stage);
  await bundleCommonJs(stage);
  bundleDeclarations(stage);
  for (const file of ['index.js', 'index.cjs', 'index.d.cts', 'index.d.ts']) {
    renameSync(join(stage, file), join(root, 'dist', file));
  }
  renameSync(join(stage, 'digwell.api.md'), join(root, 'build/digwell.api.md'));
} finally {
  rmSync(stage, { recursive: true });
}
