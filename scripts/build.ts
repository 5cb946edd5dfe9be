// Builds dist/index.js and dist/index.d.ts, and leaves the API report in build/ for api.ts.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { root } from './root.js';

function compile(stage: string) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const args = [tsc, '--project', 'tsconfig.build.json', '--outDir', stage];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) throw new Error('The source does not compile.');
}

async function bundleCode(stage: string) {
  const bundle = await rollup({
    input: join(stage, 'src/index.js'),
    external: /^@noble\/hashes\//,
    onwarn(warning) {
      // Walkers that recurse through each other's files are harmless: nothing runs at import.
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
  });
  await bundle.write({ file: join(stage, 'index.js'), format: 'es', generatedCode: 'es2015' });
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
}

// Files are made aside and moved in whole, so whoever is reading dist/ never sees half a build.
for (const folder of ['build', 'dist']) mkdirSync(join(root, folder), { recursive: true });
const stage = mkdtempSync(join(root, 'build/stage-'));
try {
  compile(stage);
  await bundleCode(stage);
  bundleDeclarations(stage);
  for (const file of ['index.js', 'index.d.ts']) {
    renameSync(join(stage, file), join(root, 'dist', file));
  }
  renameSync(join(stage, 'digwell.api.md'), join(root, 'build/digwell.api.md'));
} finally {
  rmSync(stage, { recursive: true });
}
