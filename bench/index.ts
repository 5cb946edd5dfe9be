// Prints the tables of docs/performance.md. `npm run bench -- merge` runs the rows that name merge.
import { availableParallelism, cpus } from 'node:os';
import ts from 'typescript';
import { instantiations } from './sections/instantiations.js';
import { largeTypes } from './sections/large-types.js';
import { million } from './sections/million.js';
import { scale } from './sections/scale.js';
import { sizes } from './sections/sizes.js';
import { times } from './sections/times.js';
import { table } from './table.js';

const plain = (text: string) => text.replaceAll('`', '').toLowerCase();
const filter = process.argv.slice(2).join(' ');

const sections = [times, million, instantiations, largeTypes, sizes, scale]
  .map((section) => ({
    ...section,
    rows: section.rows.filter((row) =>
      plain(`${section.title} ${row.title}`).includes(plain(filter)),
    ),
  }))
  .filter(({ rows }) => rows.length);

if (!sections.length) {
  console.error(`No table or row is named "${filter}". Try dig, merge, checker or bundle.`);
  process.exit(1);
}

console.log(
  `Measured on ${cpus()[0]?.model ?? 'an unknown processor'}, ${availableParallelism()} cores, ` +
    `${process.platform}, with Node ${process.versions.node} and TypeScript ${ts.version}.`,
);
for (const { title, head, rows } of sections) {
  const cells = rows.map((row) => {
    // Progress goes to the error stream, so that the output can be pasted as it is.
    console.error(`Measuring: ${plain(row.title)}`);
    const measured = row.measure();
    console.error(`  ${measured.join('; ')}`);
    return [row.title, ...measured];
  });
  console.log(`\n### ${title}\n\n${table(head, cells)}`);
}
