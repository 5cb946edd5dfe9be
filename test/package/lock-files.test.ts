import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/root.js';

type Manifest = Record<string, unknown>;

describe.each(['.', 'bench', 'playground', 'tools/compilers', 'tools/runtimes'])(
  'the lock file in %s',
  (folder) => {
    const read = (file: string) => readFileSync(join(root, folder, file), 'utf8');

    test('names no registry, so that it installs from any', () => {
      expect(read('package-lock.json')).not.toContain('"resolved"');
    });

    // `npm run install:in` would silently install what the lock file lacks.
    test('agrees with its package.json', () => {
      const manifest = JSON.parse(read('package.json')) as Manifest;
      const { packages } = JSON.parse(read('package-lock.json')) as { packages: { '': Manifest } };
      for (const field of ['dependencies', 'devDependencies', 'optionalDependencies']) {
        expect(packages[''][field]).toEqual(manifest[field]);
      }
    });
  },
);
