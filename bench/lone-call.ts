// Counts what one call on a large type costs the compiler.
import { schemaImports } from '../test/support/sample-paths.js';
import { instantiationsOf } from './checker.js';

/** The instantiations of a lone call on `data` of the type `root`. */
export function loneCallCost(root: string, call: string) {
  const start = [
    schemaImports,
    "import * as digwell from 'digwell';",
    `declare const data: ${root};`,
  ];
  return instantiationsOf(...start, `const result = ${call};`) - instantiationsOf(...start);
}
