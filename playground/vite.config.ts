import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { exportsOf } from '../scripts/exports.js';
import { root } from '../scripts/root.js';
import { read } from '../test/docs/blocks.js';
import { readChapters } from './chapters.js';
import manifest from './package.json' with { type: 'json' };

/** Vite's own list would miss what the workers and the style sheet bring in. */
const licenses: Plugin = {
  name: 'licenses',
  generateBundle() {
    const files = [
      'LICENSE',
      'THIRD-PARTY-NOTICES.md',
      ...Object.keys(manifest.dependencies).map(
        (name) => `playground/node_modules/${name}/LICENSE`,
      ),
      'playground/node_modules/monaco-editor/ThirdPartyNotices.txt',
    ];
    const source = files.map((file) => `==> ${file} <==\n\n${read(file)}`).join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'licenses.txt', source });
  },
};

export default defineConfig({
  // Relative addresses, so that the build works in any folder of any host.
  base: './',
  plugins: [licenses],
  resolve: {
    alias: {
      digwell: join(root, 'dist/index.js'),
      // Monaco names its stock worker, which would put a second compiler in the build.
      'ts.worker.js': join(root, 'playground/src/compiler.worker.ts'),
    },
  },
  define: {
    CHAPTERS: JSON.stringify(readChapters()),
    EXPORTS: JSON.stringify(exportsOf(join(root, 'dist/index.d.cts')).map(({ name }) => name)),
  },
  build: {
    outDir: 'build',
    // Loaded on demand, Monaco's TypeScript support can be asked a question before it is set up.
    rolldownOptions: { output: { codeSplitting: false }, checks: { bundlerTimings: false } },
    chunkSizeWarningLimit: 10_000,
    reportCompressedSize: false,
  },
  // Results name classes, such as `DefaultMap`.
  worker: { rolldownOptions: { output: { keepNames: true } } },
});
