// For one file or folder: npm run test:docs -- -t src/merge
import { expect, test } from 'vitest';
import { findBlocks, pages, read, sources } from './blocks.js';
import { createChecker } from './check.js';

const blocks = [...pages(), ...sources()].flatMap((file) => findBlocks(file, read(file)));
const check = createChecker(blocks);

for (const block of blocks) {
  test(`${block.file}:${block.line}`, async () => {
    expect(await check(block)).toEqual([]);
  });
}
