// Programs that their makers do not publish on npm. They come from conda-forge, on first use.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

/** The path of a program in conda-forge's package of that version. */
export function fromCondaForge(program: string, packageName: string, version: string): string {
  const folder = join(root, 'node_modules/.cache/programs', `${packageName}-${version}`);
  const path = join(folder, 'bin', program);
  if (existsSync(path)) return path;

  const wanted = `${packageName}=${version}`;
  const source = ['--override-channels', '--channel', 'conda-forge'];
  const { status, stdout, stderr, error } = spawnSync(
    'micromamba',
    ['create', '--yes', '--quiet', '--prefix', folder, ...source, wanted],
    { encoding: 'utf8' },
  );
  if (error) {
    throw new Error(`Put micromamba on your PATH: it installs ${wanted}.`, { cause: error });
  }
  if (status !== 0) throw new Error(`micromamba could not install ${wanted}.\n${stdout}${stderr}`);
  return path;
}
