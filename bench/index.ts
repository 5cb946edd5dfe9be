// Prints the tables of docs/performance.md. `npm run bench -- merge` runs the rows that name merge, and 'pick|omit' those that name either.
import { execFileSync } from 'node:child_process';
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
const filters = plain(filter).split('|');

const sections = [times, million, instantiations, largeTypes, sizes, scale]
  .map((section) => ({
    ...section,
    rows: section.rows.filter((row) =>
      filters.some((text) => plain(`${section.title}: ${row.title}`).includes(text)),
    ),
  }))
  .filter(({ rows }) => rows.length);

if (!sections.length) {
  console.error(`No table or row is named "${filter}". Try dig, merge, checker or bundle.`);
  process.exit(1);
}

const raceNode = execFileSync(process.env.RACE_NODE ?? process.execPath, ['-p', 'process.versions.node']).toString().trim();
console.log(
  `Measured on ${cpus()[0]?.model ?? 'an unknown processor'}, ${availableParallelism()} cores, ` +
    `${process.platform}, with Node ${raceNode} and TypeScript ${ts.version}.`,
);
for (const { title, head, rows } of sections) {
  const cells = [];
  for (const row of rows) {
    // Progress goes to the error stream, so that the output can be pasted as it is.
    console.error(`Measuring: ${plain(row.title)}`);
    const measured = await row.measure();
    console.error(`  ${measured.join('; ')}`);
    cells.push([row.title, ...measured]);
  }
  console.log(`\n### ${title}\n\n${table(head, cells)}`);
}
