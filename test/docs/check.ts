import type { Block } from './blocks.js';
import { findClaims } from './claims.js';
import { compile } from './compile.js';
import { run } from './run.js';

/** Gives a function that lists what is wrong with one of the blocks, as `file:line: message`. */
export function createChecker(blocks: Block[]) {
  const compiler = compile(blocks);

  return async (block: Block) => {
    const source = compiler.sourceOf(block);
    const { claims, faults } = findClaims(source);
    const errors = compiler.errors(source);
    faults.push(...errors, ...claims.filter((c) => c.kind === 'type:').flatMap(compiler.checkType));
    const atRunTime = claims.filter((claim) => claim.kind !== 'type:');
    if (!errors.length) faults.push(...(await run(source, atRunTime)));
    return faults.map(({ line, message }) => `${block.file}:${block.line + line}: ${message}`);
  };
}
