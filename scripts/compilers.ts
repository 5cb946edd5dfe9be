import { join } from 'node:path';
import { root } from './root.js';

const installed = join(root, 'tools/compilers/node_modules');

/** The `tsc` of each supported version of TypeScript. */
export const compilers = {
  '5.4': join(installed, 'typescript-5.4/bin/tsc'),
  '5.9': join(installed, 'typescript-5.9/bin/tsc'),
  '6': join(root, 'node_modules/typescript/bin/tsc'),
  '7': join(root, 'node_modules/typescript-7/bin/tsc'),
};
