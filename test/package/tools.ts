// Where the programs that run the tarball are. tools/runtimes is installed without running scripts.
import { join } from 'node:path';
import { fromCondaForge } from '../../scripts/programs.js';
import { root } from '../../scripts/root.js';

export const tools = join(root, 'tools/runtimes/node_modules');

const { platform, arch } = process;
const node = (version: string) => fromCondaForge('node', 'nodejs', version);

export const oldestNode = node('20.19');
/** The last of its line that cannot `require` an ES module. */
export const node22_11 = node('22.11');
export const newestNode = node('26');
export const bun = join(tools, `@oven/bun-${platform}-${arch.replace('arm', 'aarch')}/bin/bun`);
export const deno = join(
  tools,
  `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}/deno`,
);

export const attw = join(tools, '@arethetypeswrong/cli/dist/index.js');
export const jest = join(tools, 'jest/bin/jest.js');
export const publint = join(tools, 'publint/src/cli.js');
