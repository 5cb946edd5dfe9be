import { cpSync, existsSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';
import { run } from './run.js';

/** Makes a git repository and a tarball of the checkout as it is, in a new folder `outside` it. */
export function packCheckout() {
  const outside = mkdtempSync(join(tmpdir(), 'digwell-'));
  const repository = join(outside, 'repository');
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
  const tarball = join(repository, run(repository, 'npm', 'pack', '--silent').trim());
  return { outside, repository, tarball };
}

/** Starts a project that has one dependency. */
export function installInto(project: string, specifier: string) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
}
