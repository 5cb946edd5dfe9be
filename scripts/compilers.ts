import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { limitedNode } from './limits.js';
import { root } from './root.js';

const installed = join(root, 'tools/compilers/node_modules');

/** The `tsc` of each supported version of TypeScript. */
export const compilers = {
  '5.4': join(installed, 'typescript-5.4/bin/tsc'),
  '5.9': join(installed, 'typescript-5.9/bin/tsc'),
  '6': join(root, 'node_modules/typescript/bin/tsc'),
  '7': join(root, 'node_modules/typescript-7/bin/tsc'),
};

function pathOf(compiler: string) {
  if (Object.hasOwn(compilers, compiler)) return compilers[compiler as keyof typeof compilers];
  if (existsSync(compiler)) return resolve(compiler);
  const versions = Object.keys(compilers).join(', ');
  throw new Error(`"${compiler}" is neither one of ${versions} nor the path of a tsc.`);
}

export const gaveUp = 'The compiler crashed, or ran out of time or memory.';

/** What a compiler prints, or `gaveUp`. It is a supported version, or the path of any other `tsc`. */
export async function runCompiler(compiler: string, args: string[], cwd = root) {
  // The compiler makes much short-lived garbage, which a larger young generation collects for less.
  const command = limitedNode(300, ['--max-semi-space-size=64', pathOf(compiler), ...args]);
  const child = spawn(...command, { cwd });
  const [output, crash] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  if (child.exitCode === 0 || (output && !crash && !child.signalCode)) return output.trim();
  console.error(crash.split('\n', 10).join('\n'));
  return gaveUp;
}
