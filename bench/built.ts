// What 'digwell' stands for in every measurement: the built package, not the source.
import { join } from 'node:path';
import { root } from '../scripts/root.js';

export const builtCode = join(root, 'dist/index.js');
export const builtDeclarations = join(root, 'dist/index.d.ts');
