// `npm test` builds the package first.
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as digwell from 'digwell';
import { root } from '../../scripts/root.js';

/** The functions and classes of the built package that a bundle of some exports holds. */
function bundled(names: string[]) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names.join()} } from 'digwell';`, resolveDir: root },
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0]?.text.match(/(?<=^(function\*?|var) )\w+/gm) ?? [];
}

const changes =
  'equal diff changesAt applyPatch invertPatch toJsonPatch mergePatch toMergePatch PatchError'.split(
    ' ',
  );
const parts = [
  'Comparison',
  'contentOf',
  'hashOf',
  'pairElements',
  'Draft',
  'LongList',
  'PatchError',
];
function partsIn(names: string[]) {
  const found: string[] = bundled(names);
  return parts.filter((part) => found.includes(part));
}

test('a program that imports none of this bundles none of it', () => {
  expect(partsIn(changes)).toEqual(parts);
  expect(partsIn(Object.keys(digwell).filter((name) => !changes.includes(name)))).toEqual([]);
});

test('equal brings neither diff nor applyPatch with it', () => {
  expect(partsIn(['equal'])).toEqual(['Comparison', 'contentOf', 'hashOf']);
});
