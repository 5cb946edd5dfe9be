import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../scripts/root.js';
import { builtCode } from './built.js';

export const bundles = {
  '`dig`': "export { dig } from 'digwell'",
  '`dig`, `set`, `update`, `mergeWith`': "export { dig, set, update, mergeWith } from 'digwell'",
  '`get`': "export { get } from 'digwell'",
  '`set`': "export { set } from 'digwell'",
  '`mergeWith`': "export { mergeWith } from 'digwell'",
  '`pick`': "export { pick } from 'digwell'",
  '`equal`': "export { equal } from 'digwell'",
  '`diff`': "export { diff } from 'digwell'",
  '`applyPatch`': "export { applyPatch } from 'digwell'",
  Everything: "export * from 'digwell'",
};

/** The bytes of a module with all that it imports, minified and gzipped. */
export function bundleSize(contents: string) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(root, 'bench') },
    alias: { digwell: builtCode },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(''), { level: 9 }).length;
}
