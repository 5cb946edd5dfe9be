// What 'digwell' stands for in every measurement: the built package, not the source.
import { join, resolve } from 'node:path';
import { root } from '../scripts/root.js';

export const builtCode = join(root, 'dist/index.js');
/** `DECLARATIONS` names those of another build, to compare with. */
export const builtDeclarations = resolve(process.env.DECLARATIONS ?? join(root, 'dist/index.d.ts'));
